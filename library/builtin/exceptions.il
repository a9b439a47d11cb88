// Exceptions. One made without a message gets its class's usual one from rt/exceptions.c. The runtime makes
// some itself, so rt/mirrors.h lists the fields that it fills.

#define INNER ldfld System.Exception System.Exception::inner

.class System.Exception {
  .field private string message
  .field private System.Exception inner
  .field private string trace

  .method void .ctor() { CONSTRUCT_OBJECT }
  .method void .ctor(string) {
    ARGS2 ldnull call instance void System.Exception::.ctor(string, System.Exception)
  }
  .method void .ctor(string message, System.Exception inner) {
    CONSTRUCT_OBJECT
    ldarg 0 ldarg message stfld string System.Exception::message
    ldarg 0 ldarg inner stfld System.Exception System.Exception::inner
  }

  .method virtual string get_Message() { .native bil_exception_message }
  .method virtual string get_StackTrace() { ldarg 0 ldfld string System.Exception::trace }
  .method virtual string ToString() { .native bil_exception_string }
  .method System.Exception get_InnerException() { ldarg 0 INNER }

  .method virtual System.Exception GetBaseException() {
    .locals (System.Exception cause)
    ldarg 0 stloc cause
    WHILE(ldloc cause INNER, ldloc cause INNER stloc cause)
    ldloc cause
  }
}

// A class whose constructors only pass their arguments on. `usual` pushes the message of the one that has
// none. Some classes give a lone string another meaning.
#define EXCEPTION_WITHOUT_STRING(flags, Name, Super, usual) \
  .class flags System.Name extends System.Super { \
    .method void .ctor() { ARGS1 usual call instance void System.Super::.ctor(string) } \
    .method void .ctor(string, System.Exception) { \
      ARGS3 call instance void System.Super::.ctor(string, System.Exception) \
    } \
  }
#define SPECIAL_EXCEPTION(flags, Name, Super, usual) \
  EXCEPTION_WITHOUT_STRING(flags, Name, Super, usual) \
  .class System.Name { .method void .ctor(string) { ARGS2 call instance void System.Super::.ctor(string) } }
#define EXCEPTION(Name, Super) SPECIAL_EXCEPTION(, Name, Super, ldnull)

// These three do not take their usual message in place of a null one.
SPECIAL_EXCEPTION(, ApplicationException, Exception, ldstr "Error in the application.")
SPECIAL_EXCEPTION(, SystemException, Exception, ldstr "System error.")
SPECIAL_EXCEPTION(, IO.IOException, SystemException, ldstr "I/O error occurred.")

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
SPECIAL_EXCEPTION(sealed, Runtime.AmbiguousImplementationException, Exception, ldnull)
.class sealed System.TypeInitializationException extends System.SystemException { }

// IL may throw any object. An assembly that asks for WrapNonExceptionThrows catches it inside one of these.
#define WRAPPER System.Runtime.CompilerServices.RuntimeWrappedException
.class sealed WRAPPER extends System.Exception {
  .field private object wrapped
  .method void .ctor(object) {
    ldarg 0 call instance void System.Exception::.ctor()
    ARGS2 stfld object WRAPPER::wrapped
  }
  .method object get_WrappedException() { ldarg 0 ldfld object WRAPPER::wrapped }

  .method assembly static object Wrap(object thrown) {
    UNLESS(ldarg thrown, ldnull ret)
    WHEN(ldarg thrown isinst System.Exception, ldarg thrown ret)
    ldarg thrown newobj void WRAPPER::.ctor(object)
  }
}

#define PARAMETER ldarg 0 ldfld string System.ArgumentException::parameter
#define CONSTRUCT_ARGUMENT_EXCEPTION call instance void System.ArgumentException::.ctor(string, string)

.class System.ArgumentException {
  .field private string parameter

  .method void .ctor(string, string) {
    ARGS3 ldnull call instance void System.ArgumentException::.ctor(string, string, System.Exception)
  }
  .method void .ctor(string message, string parameter, System.Exception inner) {
    ARGS2 ldarg inner call instance void System.SystemException::.ctor(string, System.Exception)
    ldarg 0 ldarg parameter stfld string System.ArgumentException::parameter
  }

  .method virtual string get_ParamName() { PARAMETER }
  .method virtual string get_Message() {
    ldarg 0 call instance string System.Exception::get_Message()
    UNLESS(PARAMETER call bool string::IsNullOrEmpty(string),
      ldstr " (Parameter '" PARAMETER ldstr "')" CONCAT4)
  }
}

// These take the name of the parameter first.
#define ARGUMENT_EXCEPTION(Name) \
  EXCEPTION_WITHOUT_STRING(, Name, ArgumentException, ldnull) \
  .class System.Name { \
    .method void .ctor(string parameter) { ldarg 0 ldnull ldarg parameter CONSTRUCT_ARGUMENT_EXCEPTION } \
    .method void .ctor(string parameter, string message) { \
      ldarg 0 ldarg message ldarg parameter CONSTRUCT_ARGUMENT_EXCEPTION \
    } \
  }
ARGUMENT_EXCEPTION(ArgumentNullException)
ARGUMENT_EXCEPTION(ArgumentOutOfRangeException)

#define ACTUAL ldarg 0 ldfld object System.ArgumentOutOfRangeException::actual

.class System.ArgumentOutOfRangeException {
  .field private object actual

  .method void .ctor(string parameter, object actual, string message) {
    ldarg 0 ldarg message ldarg parameter CONSTRUCT_ARGUMENT_EXCEPTION
    ldarg 0 ldarg actual stfld object System.ArgumentOutOfRangeException::actual
  }

  .method virtual object get_ActualValue() { ACTUAL }
  .method virtual string get_Message() {
    ldarg 0 call instance string System.ArgumentException::get_Message()
    WHEN(ACTUAL, ldstr "\nActual value was " ACTUAL TO_STRING ldstr "." CONCAT4)
  }
}

EXCEPTION_WITHOUT_STRING(, ObjectDisposedException, InvalidOperationException, ldnull)
.class System.ObjectDisposedException {
  .method void .ctor(string name) {
    ARGS2 ldnull call instance void System.ObjectDisposedException::.ctor(string, string)
  }
  .method void .ctor(string name, string message) {
    ldarg 0
    ldarg message OR_ELSE(ldstr "Cannot access a disposed object.")
    UNLESS(ldarg name call bool string::IsNullOrEmpty(string),
      ldstr "\nObject name: '" ldarg name ldstr "'." CONCAT4)
    call instance void System.InvalidOperationException::.ctor(string)
  }
}
