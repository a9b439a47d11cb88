// `this` around handlers before it is built, family members of other objects, and results that widen again.
.class Base {
  .field family int32 kept
  .method void .ctor() { ldarg 0 call instance void object::.ctor() }
  .method family void whisper() { }
}

.class InFinally extends Base {
  .method void .ctor() {
    .try { leave done } finally { ldarg 0 call instance void Base::.ctor() endfinally } // error: constructor
  done:
  }
}
.class Halfway extends Base {
  .method void .ctor() {
    .try { ldarg 0 call instance void Base::.ctor() leave done }
    finally { ldarg 0 call instance void Base::whisper() endfinally } // error: constructor
  done:
  }
}
.class Early extends Base {
  .method void .ctor() {
    .try { leave build }
    finally { ldarg 0 call instance void Base::whisper() endfinally } // error: constructor
  build:
    ldarg 0 call instance void Base::.ctor()
  }
}

.class Heir extends Base {
  .method static void bind(class Base) {
    ldarg 0 ldftn instance void Base::whisper()
    newobj void System.Action::.ctor(object, native int) pop // error: access
  }
  .method static void read(class Base) { ldarg 0 ldfld int32 Base::kept pop } // error: access
  .method static void point(class Base) { ldarg 0 ldflda int32 Base::kept pop } // error: access
  .method static void through(class Base&) {
    ldarg 0 constrained. Base callvirt void Base::whisper() // error: access
  }
}

.class Wide { .method newslot virtual object get() { ldnull } }
.class Narrow extends Wide {
  .method newslot virtual string get() {
    .custom instance void [mscorlib]System.Runtime.CompilerServices.PreserveBaseOverridesAttribute::.ctor()
    .override method instance object Wide::get()
    ldnull
  }
}
.class WideAgain extends Narrow { .method virtual object get() { ldnull } } // error: override
