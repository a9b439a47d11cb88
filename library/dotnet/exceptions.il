// Exceptions. The runtime makes some without a constructor, and fills in the first fields as rt/layout.h has
// them. So even ArgumentException's parameter is one of Exception's fields.

.class System.Exception {
  .field string _message
  .field System.Exception _innerException
  .field string _stackTraceString
  .field string _paramName

  .method string get_Message() { .native bil_exception_message }
  .method bool get_HasBeenThrown() { NO }
  .method void SetCurrentStackTrace() { }
  .method string GetStackTrace() { ldnull }
  .method System.Exception/DispatchState CaptureDispatchState() { .locals (System.Exception/DispatchState none) ldloc none }
  .method void RestoreDispatchState(System.Exception/DispatchState&) { }
}

.class System.ArgumentException { .ownfields }

.class System.OutOfMemoryException { .method static string GetDefaultMessage() { ldnull } }

#define WRAPPED System.Runtime.CompilerServices.RuntimeWrappedException
.class WRAPPED {
  .method private static object Wrap(object thrown) {
    WHEN(ldarg thrown IS_NULL ldarg thrown isinst System.Exception IS_NULL NOT or, ldarg thrown ret)
    ldarg thrown newobj void WRAPPED::.ctor(object)
  }
}
