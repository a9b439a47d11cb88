// The console, the environment and the clock.

#define WRITER System.IO.TextWriter
#define READER System.IO.TextReader

// The overloads of Write and WriteLine. `stream` pushes a file descriptor, and the arguments start at number `a`.
#define WRITE_STRING(ends_line) ends_line call void bil_write(int32, string, bool)
#define WRITE_CONVERTED(T, kind, Name, stream, ends_line, a) \
  .method kind void Name(T) { stream ldarg a call string System.Convert::ToString(T) WRITE_STRING(ends_line) }
#define WRITE_INTEGER(T, widen, kind, Name, stream, ends_line, a) \
  .method kind void Name(T) { stream ldarg a widen ends_line call void bil_write_integer(int32, int64, bool) }
#define WRITES(kind, Name, stream, ends_line, a, b, c, d) \
  WRITE_INTEGER(int32, conv.i8, kind, Name, stream, ends_line, a) \
  WRITE_INTEGER(uint32, conv.u8, kind, Name, stream, ends_line, a) \
  WRITE_INTEGER(int64, conv.i8, kind, Name, stream, ends_line, a) \
  WRITE_CONVERTED(uint64, kind, Name, stream, ends_line, a) \
  WRITE_CONVERTED(float32, kind, Name, stream, ends_line, a) \
  WRITE_CONVERTED(float64, kind, Name, stream, ends_line, a) \
  WRITE_CONVERTED(bool, kind, Name, stream, ends_line, a) \
  WRITE_CONVERTED(object, kind, Name, stream, ends_line, a) \
  .method kind void Name(string) { stream ldarg a WRITE_STRING(ends_line) } \
  .method kind void Name(char) { stream ldarg a ends_line call void bil_write_char(int32, char, bool) } \
  .method kind void Name(char[]) { stream ldarg a ends_line call void bil_write(int32, char[], bool) } \
  .method kind void Name(char[], int32, int32) { stream ldarg a ldarg b ldarg c newobj void string::.ctor(char[], int32, int32) WRITE_STRING(ends_line) } \
  .method kind void Name(string, object[]) { stream ldarg a ldarg b dup { pop ARRAY_OF_2(object, ldnull, ldnull) } { } cond FORMAT WRITE_STRING(ends_line) } \
  FORMAT_OVERLOADS(kind, void, Name, stream ldarg a, b, c, d, FORMAT WRITE_STRING(ends_line), string)

#define OUTPUT ldc.i4 1
#define OWN_STREAM ldarg 0 ldfld int32 WRITER::stream

.class sealed System.IO.TextWriter {
  .field private int32 stream
  .method assembly void .ctor(int32) { CONSTRUCT_OBJECT ARGS2 stfld int32 WRITER::stream }
  .method void Flush() { call void bil_flush() }
  .method string get_NewLine() { ldstr "\n" }
  .method void WriteLine() { OWN_STREAM ldnull WRITE_STRING(YES) }
  WRITES(, Write, OWN_STREAM, NO, 1, 2, 3, 4)
  WRITES(, WriteLine, OWN_STREAM, YES, 1, 2, 3, 4)
}

.class sealed System.IO.TextReader {
  .method assembly void .ctor() { CONSTRUCT_OBJECT }
  .method int32 Peek() { call int32 bil_peek() }
  .method int32 Read() { call int32 bil_read() }
  .method string ReadLine() { call string bil_read_line() }
  .method string ReadToEnd() { call string bil_read_to_end() }
}

#define STREAM(T, Name, make) \
  .field private static T Name \
  .method static T get_##Name() { ldsfld T System.Console::Name dup { pop make dup stsfld T System.Console::Name } { } cond }

.class abstract sealed System.Console {
  STREAM(READER, In, newobj void READER::.ctor())
  STREAM(WRITER, Out, OUTPUT newobj void WRITER::.ctor(int32))
  STREAM(WRITER, Error, ldc.i4 2 newobj void WRITER::.ctor(int32))
  .method static int32 Read() { .native bil_read }
  .method static string ReadLine() { .native bil_read_line }
  .method static void WriteLine() { OUTPUT ldnull WRITE_STRING(YES) }
  WRITES(static, Write, OUTPUT, NO, 0, 1, 2, 3)
  WRITES(static, WriteLine, OUTPUT, YES, 0, 1, 2, 3)
}

#define NOW call int64 System.Diagnostics.Stopwatch::GetTimestamp()

.class abstract sealed System.Environment {
  .method static void Exit(int32) { .native bil_exit }
  .method static int32 get_ExitCode() { .native bil_exit_code }
  .method static void set_ExitCode(int32) { .native bil_set_exit_code }
  .method static string[] GetCommandLineArgs() { YES call string[] bil_arguments(bool) }
  .method static string GetEnvironmentVariable(string) { .native bil_environment_variable }
  .method static string get_NewLine() { ldstr "\n" }
  .method static bool get_Is64BitProcess() { sizeof native int ldc.i4 8 ceq }
  .method static int64 get_TickCount64() { NOW ldc.i8 1000000 div }
  .method static int32 get_TickCount() { call int64 System.Environment::get_TickCount64() conv.i4 }
  // Iterators ask, to see whether they may reuse themselves. There is one thread.
  .method static int32 get_CurrentManagedThreadId() { ldc.i4 1 }
}

// What a Stopwatch measures, in ticks of 100 nanoseconds.
.class value sealed System.TimeSpan {
  .field assembly int64 ticks
#define TICKS ldarg 0 ldfld int64 System.TimeSpan::ticks
  .method void .ctor(int64) { ARGS2 stfld int64 System.TimeSpan::ticks }
  .method int64 get_Ticks() { TICKS }
  .method float64 get_TotalMilliseconds() { TICKS conv.r8 ldc.r8 1e4 div }
  .method float64 get_TotalSeconds() { TICKS conv.r8 ldc.r8 1e7 div }
  .method virtual string ToString() {
    ldstr "{0:D2}:{1:D2}:{2:00.0000000}"
    TICKS ldc.i8 36000000000 div box int64
    TICKS ldc.i8 600000000 div ldc.i8 60 rem box int64
    TICKS ldc.i8 600000000 rem conv.r8 ldc.r8 1e7 div box float64
    call string string::Format(string, object, object, object)
  }
}

#define WATCH System.Diagnostics.Stopwatch
#define RUNNING ldarg 0 ldfld bool WATCH::running
#define ELAPSED ldarg 0 call instance int64 WATCH::get_ElapsedTicks()
// While it runs, `time` is when it would have started had it never stopped; otherwise it is the time elapsed.
#define FLIP(now_running) ldarg 0 NOW ldarg 0 ldfld int64 WATCH::time sub stfld int64 WATCH::time ldarg 0 now_running stfld bool WATCH::running

.class beforefieldinit System.Diagnostics.Stopwatch {
  .field static initonly int64 Frequency
  .field static initonly bool IsHighResolution
  .field private int64 time
  .field private bool running
  .method static void .cctor() { ldc.i8 1000000000 stsfld int64 WATCH::Frequency YES stsfld bool WATCH::IsHighResolution }
  .method void .ctor() { CONSTRUCT_OBJECT }
  .method static int64 GetTimestamp() { .native bil_nanoseconds }
  .method static WATCH StartNew() { newobj void WATCH::.ctor() dup call instance void WATCH::Start() }
  .method void Start() { RUNNING { FLIP(YES) } { } cond }
  .method void Stop() { RUNNING { } { FLIP(NO) } cond }
  .method void Reset() { ldarg 0 ldc.i8 0 stfld int64 WATCH::time ldarg 0 NO stfld bool WATCH::running }
  .method void Restart() { ldarg 0 call instance void WATCH::Reset() FLIP(YES) }
  .method bool get_IsRunning() { RUNNING }
  .method int64 get_ElapsedTicks() { RUNNING { ldarg 0 ldfld int64 WATCH::time } { NOW ldarg 0 ldfld int64 WATCH::time sub } cond }
  .method int64 get_ElapsedMilliseconds() { ELAPSED ldc.i8 1000000 div }
  .method System.TimeSpan get_Elapsed() { ELAPSED ldc.i8 100 div newobj void System.TimeSpan::.ctor(int64) }
}
