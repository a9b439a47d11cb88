// Exceptions. One made without a message gets its class's usual one from exceptions.c.

.class System.Exception {
  // As in BilException.
  .field private string message
  .field private System.Exception inner
  .field private string trace
  .method void .ctor() { CONSTRUCT_OBJECT }
  .method void .ctor(string) { ARGS2 ldnull call instance void System.Exception::.ctor(string, System.Exception) }
  .method void .ctor(string, System.Exception) {
    CONSTRUCT_OBJECT
    ARGS2 stfld string System.Exception::message
    ldarg 0 ldarg 2 stfld System.Exception System.Exception::inner
  }
  .method virtual string get_Message() { .native bil_exception_message }
  .method virtual string get_StackTrace() { ldarg 0 ldfld string System.Exception::trace }
  .method virtual string ToString() { .native bil_exception_string }
  .method System.Exception get_InnerException() { ldarg 0 ldfld System.Exception System.Exception::inner }
  .method virtual System.Exception GetBaseException() {
    { ldarg 0 ldfld System.Exception System.Exception::inner } { ldarg 0 ldfld System.Exception System.Exception::inner starg 0 } while
    ldarg 0
  }
}

#define EXCEPTION_WITHOUT_STRING(Name, Super) \
  .class System.Name extends System.Super { \
    .method void .ctor() { ARGS1 call instance void System.Super::.ctor() } \
    .method void .ctor(string, System.Exception) { ARGS3 call instance void System.Super::.ctor(string, System.Exception) } \
  }
#define EXCEPTION(Name, Super) \
  EXCEPTION_WITHOUT_STRING(Name, Super) \
  .class System.Name { .method void .ctor(string) { ARGS2 call instance void System.Super::.ctor(string) } }

EXCEPTION(ApplicationException, Exception)
EXCEPTION(SystemException, Exception)
EXCEPTION(ArgumentException, SystemException)
EXCEPTION(ArithmeticException, SystemException)
EXCEPTION(ArrayTypeMismatchException, SystemException)
EXCEPTION(Collections.Generic.KeyNotFoundException, SystemException)
EXCEPTION(DivideByZeroException, ArithmeticException)
EXCEPTION(FormatException, SystemException)
EXCEPTION(IndexOutOfRangeException, SystemException)
EXCEPTION(InvalidCastException, SystemException)
EXCEPTION(InvalidOperationException, SystemException)
EXCEPTION(InvalidProgramException, SystemException)
EXCEPTION(IO.IOException, SystemException)
EXCEPTION(IO.EndOfStreamException, IO.IOException)
EXCEPTION(MemberAccessException, SystemException)
EXCEPTION(FieldAccessException, MemberAccessException)
EXCEPTION(MethodAccessException, MemberAccessException)
EXCEPTION(MissingMemberException, MemberAccessException)
EXCEPTION(MissingFieldException, MissingMemberException)
EXCEPTION(MissingMethodException, MissingMemberException)
EXCEPTION(NotFiniteNumberException, ArithmeticException)
EXCEPTION(NotImplementedException, SystemException)
EXCEPTION(NotSupportedException, SystemException)
EXCEPTION(NullReferenceException, SystemException)
EXCEPTION(OperationCanceledException, SystemException)
EXCEPTION(OutOfMemoryException, SystemException)
EXCEPTION(OverflowException, ArithmeticException)
EXCEPTION(RankException, SystemException)
EXCEPTION(Security.SecurityException, SystemException)
EXCEPTION(Security.VerificationException, SystemException)
EXCEPTION(StackOverflowException, SystemException)
EXCEPTION(TimeoutException, SystemException)
EXCEPTION(TypeLoadException, SystemException)
EXCEPTION(EntryPointNotFoundException, TypeLoadException)
EXCEPTION(UnauthorizedAccessException, SystemException)
.class sealed System.TypeInitializationException extends System.SystemException { }

.class sealed System.Runtime.AmbiguousImplementationException extends System.Exception {
  .method void .ctor() { ARGS1 call instance void System.Exception::.ctor() }
  .method void .ctor(string) { ARGS2 call instance void System.Exception::.ctor(string) }
  .method void .ctor(string, System.Exception) {
    ARGS3 call instance void System.Exception::.ctor(string, System.Exception)
  }
}

// IL may throw any object. An assembly that asks for WrapNonExceptionThrows catches it inside one of these.
#define WRAPPER System.Runtime.CompilerServices.RuntimeWrappedException
.class sealed WRAPPER extends System.Exception {
  .field private object wrapped
  .method void .ctor(object) {
    ldarg 0 call instance void System.Exception::.ctor()
    ARGS2 stfld object WRAPPER::wrapped
  }
  .method object get_WrappedException() { ldarg 0 ldfld object WRAPPER::wrapped }
  .method assembly static object Wrap(object) {
    ldarg 0 brfalse as_it_is
    ldarg 0 isinst System.Exception brtrue as_it_is
    ldarg 0 newobj void WRAPPER::.ctor(object) ret
  as_it_is:
    ldarg 0 ret
  }
}

.class System.ArgumentException {
  .field private string parameter
  .method void .ctor(string, string) { ARGS3 ldnull call instance void System.ArgumentException::.ctor(string, string, System.Exception) }
  .method void .ctor(string, string, System.Exception) {
    ARGS2 ldarg 3 call instance void System.SystemException::.ctor(string, System.Exception)
    ldarg 0 ldarg 2 stfld string System.ArgumentException::parameter
  }
  .method virtual string get_ParamName() { ldarg 0 ldfld string System.ArgumentException::parameter }
  .method virtual string get_Message() {
    ldarg 0 call instance string System.Exception::get_Message()
    ldarg 0 ldfld string System.ArgumentException::parameter call bool string::IsNullOrEmpty(string) {
      ldstr " (Parameter '" ldarg 0 ldfld string System.ArgumentException::parameter ldstr "')"
      call string string::Concat(string, string, string, string)
    } { } cond
  }
}

// These take the name of the parameter first.
#define ARGUMENT_EXCEPTION(Name) \
  EXCEPTION_WITHOUT_STRING(Name, ArgumentException) \
  .class System.Name { \
    .method void .ctor(string) { ldarg 0 ldnull ldarg 1 call instance void System.ArgumentException::.ctor(string, string) } \
    .method void .ctor(string, string) { ldarg 0 ldarg 2 ldarg 1 call instance void System.ArgumentException::.ctor(string, string) } \
  }
ARGUMENT_EXCEPTION(ArgumentNullException)
ARGUMENT_EXCEPTION(ArgumentOutOfRangeException)

.class System.ArgumentOutOfRangeException {
  .field private object actual
  .method void .ctor(string, object, string) {
    ARGS2 ldarg 3 call instance void System.ArgumentOutOfRangeException::.ctor(string, string)
    ldarg 0 ldarg 2 stfld object System.ArgumentOutOfRangeException::actual
  }
  .method virtual object get_ActualValue() { ldarg 0 ldfld object System.ArgumentOutOfRangeException::actual }
  .method virtual string get_Message() {
    ldarg 0 call instance string System.ArgumentException::get_Message()
    ldarg 0 ldfld object System.ArgumentOutOfRangeException::actual { } {
      ldstr "\nActual value was " ldarg 0 ldfld object System.ArgumentOutOfRangeException::actual TO_STRING ldstr "."
      call string string::Concat(string, string, string, string)
    } cond
  }
}

EXCEPTION_WITHOUT_STRING(ObjectDisposedException, InvalidOperationException)
.class System.ObjectDisposedException {
  .method void .ctor(string) { ARGS2 ldstr "Cannot access a disposed object." call instance void System.ObjectDisposedException::.ctor(string, string) }
  .method void .ctor(string, string) {
    ldarg 0 ldarg 2
    ldarg 1 call bool string::IsNullOrEmpty(string) { ldstr "\nObject name: '" ldarg 1 ldstr "'." call string string::Concat(string, string, string, string) } { } cond
    call instance void System.InvalidOperationException::.ctor(string)
  }
}
