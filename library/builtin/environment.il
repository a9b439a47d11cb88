// The program's process, its collector, and the clock.

#define WATCH System.Diagnostics.Stopwatch
#define NOW call int64 WATCH::GetTimestamp()
#define NANOSECONDS_TO_MILLISECONDS ldc.i8 1000000 div

.class abstract sealed System.Environment {
  .method static void Exit(int32) { .native bil_exit }
  .method static int32 get_ExitCode() { .native bil_exit_code }
  .method static void set_ExitCode(int32) { .native bil_set_exit_code }
  .method static string[] GetCommandLineArgs() { YES call string[] bil_arguments(bool) }
  .method static string GetEnvironmentVariable(string) { .native bil_environment_variable }
  .method static string get_NewLine() { ldstr "\n" }
  .method static bool get_Is64BitProcess() { sizeof native int sizeof int64 ceq }
  .method static int64 get_TickCount64() { NOW NANOSECONDS_TO_MILLISECONDS }
  .method static int32 get_TickCount() { call int64 System.Environment::get_TickCount64() conv.i4 }
  // Iterators ask, to see whether they may reuse themselves. There is one thread.
  .method static int32 get_CurrentManagedThreadId() { ldc.i4 1 }
}

#define REQUIRE_GENERATION WHEN(ldarg 0 IS_NEGATIVE, THROW(ArgumentOutOfRangeException, "generation"))

// Every collection is of all three of .NET's generations.
.class abstract sealed System.GC {
  .method static void Collect() { .native bil_collect }
  .method static void Collect(int32 generation) {
    REQUIRE_GENERATION
    call void System.GC::Collect()
  }
  .method static int32 CollectionCount(int32 generation) {
    REQUIRE_GENERATION
    CHOOSE(ldarg generation BETWEEN(0, 2), call int32 bil_collection_count(), ldc.i4 0)
  }
  .method static int64 GetTotalMemory(bool collectsFirst) {
    WHEN(ldarg collectsFirst, call void System.GC::Collect())
    call int64 bil_total_memory()
  }
  .method static void KeepAlive(object) { .native bil_keep_alive }

  // Finalisers never run, so there is none to wait for or to suppress.
  .method static void WaitForPendingFinalizers() { }
  .method static void SuppressFinalize(object) { ldarg 0 REQUIRE("obj") pop }
}

#define TICKS ldarg 0 ldfld int64 System.TimeSpan::ticks
#define SECOND ldc.i8 10000000
#define MINUTE SECOND ldc.i8 60 mul
#define HOUR MINUTE ldc.i8 60 mul
#define DAY HOUR ldc.i8 24 mul

// What a Stopwatch measures, in ticks of 100 nanoseconds.
.class value sealed System.TimeSpan {
  .field assembly int64 ticks
  .method void .ctor(int64) { ARGS2 stfld int64 System.TimeSpan::ticks }
  .method int64 get_Ticks() { TICKS }
  .method float64 get_TotalMilliseconds() { TICKS conv.r8 ldc.r8 1e4 div }
  .method float64 get_TotalSeconds() { TICKS conv.r8 SECOND conv.r8 div }

  // [-][days.]hh:mm:ss[.fraction]
#define WRITE(format, number) \
  ldstr format number box uint64 call instance BUILDER BUILDER::AppendFormat(string, object)
  .method virtual string ToString() {
    .locals (uint64 size)
    CHOOSE(TICKS IS_BELOW_ZERO, TICKS neg, TICKS) stloc size
    CHOOSE(TICKS IS_BELOW_ZERO, ldstr "-", ldnull) newobj void BUILDER::.ctor(string)
    WHEN(ldloc size DAY div.un, WRITE("{0}.", ldloc size DAY div.un))
    WRITE("{0:D2}", ldloc size DAY rem.un HOUR div)
    WRITE(":{0:D2}", ldloc size HOUR rem.un MINUTE div)
    WRITE(":{0:D2}", ldloc size MINUTE rem.un SECOND div)
    WHEN(ldloc size SECOND rem.un, WRITE(".{0:D7}", ldloc size SECOND rem.un))
    BUILT
  }
}

#define TIME ldarg 0 ldfld int64 WATCH::time
#define RUNNING ldarg 0 ldfld bool WATCH::running
#define ELAPSED ldarg 0 call instance int64 WATCH::get_ElapsedTicks()
#define FLIP ldarg 0 call instance void WATCH::Flip()

// Its ticks are nanoseconds.
.class beforefieldinit System.Diagnostics.Stopwatch {
  .field static initonly int64 Frequency
  .field static initonly bool IsHighResolution
  .field private int64 time // elapsed; or while it runs, when it would have started had it never stopped
  .field private bool running

  .method static void .cctor() {
    ldc.i8 1000000000 stsfld int64 WATCH::Frequency
    YES stsfld bool WATCH::IsHighResolution
  }
  .method void .ctor() { CONSTRUCT_OBJECT }
  .method static int64 GetTimestamp() { .native bil_nanoseconds }
  .method static WATCH StartNew() { newobj void WATCH::.ctor() dup call instance void WATCH::Start() }

  // Either meaning of `time` is the present less the other.
  .method private void Flip() {
    ldarg 0 NOW TIME sub stfld int64 WATCH::time
    ldarg 0 RUNNING NOT stfld bool WATCH::running
  }
  .method void Start() { UNLESS(RUNNING, FLIP) }
  .method void Stop() { WHEN(RUNNING, FLIP) }
  .method void Reset() {
    ldarg 0 ldc.i8 0 stfld int64 WATCH::time
    ldarg 0 NO stfld bool WATCH::running
  }
  .method void Restart() { ldarg 0 call instance void WATCH::Reset() FLIP }

  .method bool get_IsRunning() { RUNNING }
  .method int64 get_ElapsedTicks() { CHOOSE(RUNNING, NOW TIME sub, TIME) }
  .method int64 get_ElapsedMilliseconds() { ELAPSED NANOSECONDS_TO_MILLISECONDS }
  .method System.TimeSpan get_Elapsed() { ELAPSED ldc.i8 100 div newobj void System.TimeSpan::.ctor(int64) }
}
