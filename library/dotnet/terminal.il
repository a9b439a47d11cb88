// The console's colours, cursor and keys, on rt/system/terminal.c and ANSI's escape sequences. As on .NET,
// nothing but text is written when the output is redirected.

#define TERMINAL System.ConsolePal
#define COLOR System.ConsoleColor
#define KEY System.ConsoleKeyInfo
#define FORMATS System.TerminalFormatStrings
#define POSITION System.ValueTuple`2<int32, int32>
#define UNKNOWN_COLOR ldc.i4 -1
#define DELETE_CHARACTER ldc.i4 0x7f

#define IS_REDIRECTED(stream) stream call bool bil_is_terminal(int32) NOT
#define PUT(text) STANDARD_OUTPUT text NO call void bil_write(int32, string, bool)
#define PUT_NUMBER(number) STANDARD_OUTPUT number conv.i8 NO call void bil_write_integer(int32, int64, bool)
#define ON_TERMINAL(action) UNLESS(call bool CONSOLE::get_IsOutputRedirected(), action)
#define IN_COLOR(action) WHEN(call bool System.ConsoleUtils::get_EmitAnsiColorCodes(), action)
#define OPENS(Name, stream, access) .method static STREAM Name() { \
    stream access newobj void STANDARD_STREAM::.ctor(int32, System.IO.FileAccess) \
  }

// .NET's parser of keys knows the usual sequences without a database.
#define KEYS System.Collections.Generic.Dictionary`2<string, KEY>
.class FORMATS {
  .method assembly void .ctor() {
    ldarg 0 call System.StringComparer System.StringComparer::get_Ordinal()
    newobj void KEYS::.ctor(System.Collections.Generic.IEqualityComparer`1<!0>)
    stfld KEYS FORMATS::KeyFormatToConsoleKey
  }
}

.class TERMINAL {
  .method static void .cctor() {
    UNKNOWN_COLOR stsfld COLOR TERMINAL::s_trackedForegroundColor
    UNKNOWN_COLOR stsfld COLOR TERMINAL::s_trackedBackgroundColor
  }
  .method static void EnsureConsoleInitialized() { }
  OPENS(OpenStandardInput, STANDARD_INPUT, FOR_READING)
  OPENS(OpenStandardOutput, STANDARD_OUTPUT, FOR_WRITING)
  OPENS(OpenStandardError, STANDARD_ERROR, FOR_WRITING)
  .method static bool IsInputRedirectedCore() { IS_REDIRECTED(STANDARD_INPUT) }
  .method static bool IsOutputRedirectedCore() { IS_REDIRECTED(STANDARD_OUTPUT) }
  .method static bool IsErrorRedirectedCore() { IS_REDIRECTED(STANDARD_ERROR) }

  // A colour's bits are blue, green, red and bright. ANSI has red and blue the other way round, and adds 30
  // for the foreground, 40 for the background, and 60 more for brightness.
  .method static void WriteSetColorString(bool is_foreground, COLOR color) {
    .locals (int32 code)
    CHOOSE(ldarg is_foreground, ldc.i4 30, ldc.i4 40)
    WHEN(ldarg color ldc.i4 1 and, ldc.i4 4 add)
    WHEN(ldarg color ldc.i4 2 and, ldc.i4 2 add)
    WHEN(ldarg color ldc.i4 4 and, ldc.i4 1 add)
    WHEN(ldarg color ldc.i4 8 and, ldc.i4 60 add)
    stloc code
    IN_COLOR(PUT(ldstr "\033[") PUT_NUMBER(ldloc code) PUT(ldstr "m"))
  }
  .method static void WriteResetColorString() { IN_COLOR(PUT(ldstr "\033[39;49m")) }

  .method static void set_Title(string title) {
    ON_TERMINAL(PUT(ldstr "\033]0;") PUT(ldarg title) PUT(ldstr "\007"))
  }
  .method static void Beep() { ON_TERMINAL(PUT(ldstr "\007")) }
  .method static void Clear() { ON_TERMINAL(PUT(ldstr "\033[H\033[2J\033[3J")) }
  .method static void set_CursorVisible(bool is_visible) {
    ON_TERMINAL(PUT(CHOOSE(ldarg is_visible, ldstr "\033[?25h", ldstr "\033[?25l")))
  }
  .method static void SetTerminalCursorPosition(int32 left, int32 top) {
    PUT(ldstr "\033[") PUT_NUMBER(ldarg top PLUS_ONE) PUT(ldstr ";") PUT_NUMBER(ldarg left PLUS_ONE)
    PUT(ldstr "H")
  }
  .method static POSITION GetCursorPosition() {
    .locals (int32 left, int32 top)
    ldloca left ldloca top call void bil_cursor_position(int32&, int32&)
    ldloc left ldloc top newobj void POSITION::.ctor(!0, !1)
  }
  .method static void GetWindowSize(int32& width, int32& height) {
    ldarg width YES call int32 bil_window_size(bool) stind.i4
    ldarg height NO call int32 bil_window_size(bool) stind.i4
  }

  .method static bool get_TreatControlCAsInput() { .native bil_takes_control_c }
  .method static void set_TreatControlCAsInput(bool) { .native bil_take_control_c }
  .method static bool get_KeyAvailable() { YIELD call bool bil_key_is_available() }

  .method static KEY ReadKey(bool hides) {
    .locals (char[] sent, int32 start, KEY key)
    WHEN(IS_REDIRECTED(STANDARD_INPUT),
      THROW(InvalidOperationException,
        "Cannot read keys when either application does not have a console or when console input has been " +
        "redirected. Try Console.Read."))
    UNLESS(call bool bil_key_is_available(), call void bil_await_input())
    call string bil_read_key() callvirt char[] string::ToCharArray() stloc sent
    UNLESS(ldloc sent LENGTH, FAIL(IO.EndOfStreamException))

    ldloc sent newobj void FORMATS::.ctor() ldc.i4 0 DELETE_CHARACTER ldloca start ldloc sent LENGTH
    call KEY System.IO.KeyParser::Parse(char[], FORMATS, uint8, uint8, int32&, int32) stloc key
    UNLESS(ldarg hides ldloca key call instance char KEY::get_KeyChar() NOT or,
      ldloca key call instance char KEY::get_KeyChar() call void CONSOLE::Write(char))
    ldloc key
  }
}
