// Delegates, and the classes of them that are not generic.
#include "library/common/delegates.il"

.class System.Delegate implements System.ICloneable { }
.class abstract System.MulticastDelegate extends System.Delegate { }

#define EQUALITY(T) \
  .class T { \
    .method static bool op_Equality(T, T) { ARGS2 EQUALS } \
    .method static bool op_Inequality(T, T) { ARGS2 EQUALS NOT } \
  }
EQUALITY(System.Delegate)
EQUALITY(System.MulticastDelegate)

#define DELEGATE_CLASS(Name, ...) \
  .class System.Name extends System.MulticastDelegate { \
    .method void .ctor(object, native int) runtime { } \
    .method virtual void Invoke(__VA_ARGS__) runtime { } \
  }
DELEGATE_CLASS(Action)
DELEGATE_CLASS(AsyncCallback, System.IAsyncResult)
DELEGATE_CLASS(EventHandler, object, System.EventArgs)
