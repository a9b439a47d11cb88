// Activator, and the exception that it throws.
#include "library/common/activator.il"

.class sealed INVOCATION_FAILURE extends System.ApplicationException {
  .method void .ctor(System.Exception cause) {
    ldarg 0 ldstr "Exception has been thrown by the target of an invocation." ldarg cause
    call instance void System.ApplicationException::.ctor(string, System.Exception)
  }
}
