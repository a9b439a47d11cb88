// Exceptions. The runtime makes some without a constructor, and fills in the first fields as rt/layout.h has
// them. So even ArgumentException's parameter is one of Exception's fields.

#define OWN(T, name) ldarg 0 ldfld T System.Exception::name
#define DISPATCH_STATE System.Exception/DispatchState

.class System.Exception {
  .field string _message
  .field System.Exception _innerException
  .field string _stackTraceString
  .field string _paramName

  .method string get_Message() { .native bil_exception_message }
  .method static bool IsImmutableAgileException(System.Exception) { NO }

  // Every constructor sets `_xcode`.
  .method int32 get_HResult() {
    OWN(int32, _HResult)
    WHEN(dup OWN(int32, _xcode) or, ret)
    pop ldarg 0 call int32 bil_exception_code(System.Exception)
  }

  // The runtime writes the trace as the exception is caught, so there is nothing more to find later.
  .method bool get_HasBeenThrown() { NO }
  .method void SetCurrentStackTrace() { }
  .method string GetStackTrace() { ldnull }
  .method string get_Source() NEEDS_REFLECTION
  .method System.Reflection.MethodBase get_TargetSite() NEEDS_REFLECTION

  // ExceptionDispatchInfo: the trace so far comes before that of the next throw.
  .method DISPATCH_STATE CaptureDispatchState() {
    OWN(string, _stackTraceString) OWN(string, _remoteStackTraceString) ldc.i4 0 conv.u ldnull
    newobj void DISPATCH_STATE::.ctor(object, string, native uint, uint8[])
  }
  .method void RestoreDispatchState(DISPATCH_STATE& state) {
    ldarg 0 ldarg state ldfld string DISPATCH_STATE::RemoteStackTrace
    WHEN(ldarg state ldfld object DISPATCH_STATE::StackTrace,
      ldarg state ldfld object DISPATCH_STATE::StackTrace castclass string
      ldstr "\n--- End of stack trace from previous location ---\n"
      call string string::Concat(string, string, string))
    stfld string System.Exception::_remoteStackTraceString
    ldarg 0 ldnull stfld string System.Exception::_stackTraceString
  }
}

.class System.TypeInitializationException {
  .method string get_TypeName() {
    UNLESS(OWN(int32, _xcode), OWN(string, _message) call string bil_quoted_name(string) ret)
    ldarg 0 ldfld string System.TypeInitializationException::_typeName OR_ELSE(ldstr "")
  }
}

.class System.Environment {
  .method static void FailFast(System.Threading.StackCrawlMark&, string message, System.Exception cause,
                               string source) {
    ldstr "Process terminated.\n" ldarg source
    CHOOSE(ldarg source, ldstr "\n", ldnull) ldarg message CONCAT4
    WHEN(ldarg cause, ldstr "\n" ldarg cause TO_STRING call string string::Concat(string, string, string))
    call void bil_fail_fast(string)
  }
}

// There is no debugger to write to, and no trace but an exception's.
.class System.Diagnostics.DebugProvider {
  .method void Fail(string message, string detail) {
    ldstr "" ldarg message ldarg detail ldstr "Assertion failed."
    call void System.Diagnostics.DebugProvider::FailCore(string, string, string, string)
  }
  .method static void WriteToDebugger(string) { }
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

// These two would ask .NET's loader for their words. Only that loader gives a TypeLoadException a class.
.class System.TypeLoadException {
  .method void SetMessageField() {
    UNLESS(OWN(string, _message),
      ldarg 0 ldstr "Failure has occurred while loading a type." stfld string System.Exception::_message)
  }
}
.class System.IO.FileLoadException {
  .method static string FormatFileLoadExceptionMessage(string file, int32) {
    ldstr "Could not load file or assembly '" ldarg file ldstr "'."
    call string string::Concat(string, string, string)
  }
}
