// The process and its surroundings.

.class System.Runtime.InteropServices.Marshal {
  .method static int32 GetLastPInvokeError() { .native bil_last_error }
  .method static void SetLastPInvokeError(int32) { .native bil_set_last_error }
}

#define ENVIRONMENT System.Environment
#define EQUALS_SIGN 0x3d
.class ENVIRONMENT {
  .method static void .cctor() { }
  .method static int32 get_ProcessorCount() { .native bil_processor_count }
  .method static bool get_IsSingleProcessor() { YES } // so nothing spins, waiting for another
  .method static int32 get_CurrentManagedThreadId() { .native bil_thread_id }

  .method static void Exit(int32) { .native bil_exit }
  .method static int32 get_ExitCode() { .native bil_exit_code }
  .method static void set_ExitCode(int32) { .native bil_set_exit_code }
  .method static string[] GetCommandLineArgs() { YES call string[] bil_arguments(bool) }

  .method static string GetEnvironmentVariableCore(string) { .native bil_environment_variable }
  .method static string GetEnvironmentVariableCore_NoArrayPool(string) { .native bil_environment_variable }
  .method static void SetEnvironmentVariableCore(string, string) { .native bil_set_environment_variable }
  .method static System.Collections.IDictionary GetEnvironmentVariables() {
    .locals (System.Collections.Hashtable table, string entry, int32 i, int32 equals)
    newobj void System.Collections.Hashtable::.ctor() stloc table
    WHILE(ldloc i call string bil_environment_entry(int32) dup stloc entry IS_NULL NOT,
      ldloc entry ldc.i4 EQUALS_SIGN callvirt int32 string::IndexOf(char) stloc equals
      WHEN(ldloc equals IS_POSITIVE,
        ldloc table
        ldloc entry ldc.i4 0 ldloc equals callvirt string string::Substring(int32, int32)
        ldloc entry ldloc equals PLUS_ONE callvirt string string::Substring(int32)
        callvirt void System.Collections.Hashtable::set_Item(object, object))
      ldloc i PLUS_ONE stloc i)
    ldloc table
  }
}

// The executable stands for the entry assembly.
#define PROCESS_PATH call string ENVIRONMENT::get_ProcessPath()
.class System.AppContext {
  .method static string GetBaseDirectoryCore() {
    PROCESS_PATH call string System.IO.Path::GetDirectoryName(string)
    call string System.IO.PathInternal::EnsureTrailingSeparator(string)
  }
}

#define DOMAIN System.AppDomain
.class DOMAIN {
  .field bool awaitsExit

  .method string get_FriendlyName() { PROCESS_PATH call string System.IO.Path::GetFileName(string) }

  .method void add_ProcessExit(System.EventHandler handler) {
    ldarg 0
    ldarg 0 ldfld System.EventHandler DOMAIN::ProcessExit ldarg handler
    call DELEGATE DELEGATE::Combine(DELEGATE, DELEGATE) castclass System.EventHandler
    stfld System.EventHandler DOMAIN::ProcessExit
    UNLESS(ldarg 0 ldfld bool DOMAIN::awaitsExit,
      ldftn void DOMAIN::End() call void bil_call_at_exit(native int))
    ldarg 0 YES stfld bool DOMAIN::awaitsExit
  }
  .method private static void End() {
    call void DOMAIN::OnProcessExit()
    call int32 bil_exit_code() call void bil_exit(int32)
  }

  .method void add_UnhandledException(System.UnhandledExceptionEventHandler) {
    ldarg 1 call void System.AppContext::add_UnhandledException(System.UnhandledExceptionEventHandler)
    ldftn void DOMAIN::Crash(object) call void bil_call_if_unhandled(native int)
  }
  .method private static void Crash(object thrown) {
    ldarg thrown call void System.AppContext::OnUnhandledException(object)
    ldarg thrown call void bil_unhandled(object)
  }
  .method void add_FirstChanceException(
      System.EventHandler`1<System.Runtime.ExceptionServices.FirstChanceExceptionEventArgs>) {
    .unsupported "needs to be told of every throw"
  }
}

.class System.Security.Cryptography.RandomNumberGeneratorImplementation {
  .method static void GetBytes(uint8*, int32) { .native bil_random_bytes }
}
