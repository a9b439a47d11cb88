// The standard streams, on rt/output.c and rt/input.c. .NET's own would bring in the terminal's database.
// Text and bytes go through the same buffers there, so they keep their order.

#define CONSOLE System.Console
#define ENCODING System.Text.Encoding
#define STREAM System.IO.Stream
#define TASK System.Threading.Tasks.Task
#define STANDARD_INPUT ldc.i4 0
#define STANDARD_OUTPUT ldc.i4 1
#define STANDARD_ERROR ldc.i4 2

#define WRITER System.IO.TextWriter
#define STANDARD_WRITER System.IO.StandardWriter
#define OWN_STREAM ldarg 0 ldfld int32 STANDARD_WRITER::stream
#define DONE call TASK TASK::get_CompletedTask()
// As on .NET, the console's asynchronous methods finish before they return.
#define WRITES_AT_ONCE(Name) \
  .method virtual TASK Name##Async(char) { ARGS2 callvirt void WRITER::Name(char) DONE } \
  .method virtual TASK Name##Async(string) { ARGS2 callvirt void WRITER::Name(string) DONE } \
  .method virtual TASK Name##Async(char[], int32, int32) { \
    ARGS4 callvirt void WRITER::Name(char[], int32, int32) DONE \
  }

.class private sealed STANDARD_WRITER extends WRITER {
  .field int32 stream
  .method void .ctor(int32) {
    ldarg 0 call instance void WRITER::.ctor()
    ARGS2 stfld int32 STANDARD_WRITER::stream
  }
  .method virtual ENCODING get_Encoding() { call ENCODING CONSOLE::get_OutputEncoding() }
  .method virtual void Flush() { call void bil_flush() }
  .method virtual TASK FlushAsync() { call void bil_flush() DONE }

  .method virtual void Write(char) { OWN_STREAM ldarg 1 NO call void bil_write_char(int32, char, bool) }
  .method virtual void Write(string) { OWN_STREAM ldarg 1 NO call void bil_write(int32, string, bool) }
  .method virtual void Write(VIEW(char) text) {
    OWN_STREAM START_OF(VIEW(char), text) conv.u LENGTH_OF(VIEW(char), text) NO
    call void bil_write_span(int32, char*, int32, bool)
  }
  .method virtual void Write(char[]) {
    ARGS2 newobj void VIEW(char)::.ctor(!0[]) callvirt void WRITER::Write(VIEW(char))
  }
  .method virtual void WriteLine(VIEW(char)) {
    ARGS2 callvirt void WRITER::Write(VIEW(char))
    ldarg 0 callvirt void WRITER::WriteLine()
  }
  WRITES_AT_ONCE(Write)
  WRITES_AT_ONCE(WriteLine)
}

#define READER System.IO.TextReader
#define PREPARE_TO_READ call void bil_cook_keyboard() call void bil_await_input()
#define READS_AT_ONCE(Name) \
  .method virtual TASK`1<string> Name##Async() { \
    ldarg 0 callvirt string READER::Name() call TASK`1<!!0> TASK::FromResult<string>(!!0) \
  }
.class private sealed System.IO.StandardReader extends READER {
  .method void .ctor() { }
  .method virtual int32 Peek() { PREPARE_TO_READ call int32 bil_peek() }
  .method virtual int32 Read() { PREPARE_TO_READ call int32 bil_read() }
  .method virtual string ReadLine() { PREPARE_TO_READ call string bil_read_line() }
  .method virtual string ReadToEnd() { PREPARE_TO_READ call string bil_read_to_end() }
  READS_AT_ONCE(ReadLine)
  READS_AT_ONCE(ReadToEnd)
}

// ConsoleStream checks the arguments, and refuses to seek.
#define STANDARD_STREAM System.ConsolePal/UnixConsoleStream
#define FOR_READING ldc.i4 1
#define FOR_WRITING ldc.i4 2
.class 'System.ConsolePal/UnixConsoleStream' {
  .ownfields
  .field int32 stream
  .method assembly void .ctor(int32, System.IO.FileAccess) {
    ldarg 0 ldarg 2 call instance void System.IO.ConsoleStream::.ctor(System.IO.FileAccess)
    ARGS2 stfld int32 STANDARD_STREAM::stream
  }
  .method void Dispose(bool) { ARGS2 call instance void System.IO.ConsoleStream::Dispose(bool) }
  .method void Flush() { call void bil_flush() }
  .method int32 Read(SPAN(uint8) bytes) {
    PREPARE_TO_READ
    START_OF(SPAN(uint8), bytes) conv.u LENGTH_OF(SPAN(uint8), bytes) call int32 bil_read_input(uint8*, int32)
  }
  .method void Write(VIEW(uint8) bytes) {
    ldarg 0 ldfld int32 STANDARD_STREAM::stream
    START_OF(VIEW(uint8), bytes) conv.u LENGTH_OF(VIEW(uint8), bytes)
    call void bil_write_output(int32, uint8*, int32)
  }
}

#define STANDARD(T, Name, field, make) \
  .method static T Name() { ldsfld T CONSOLE::field OR_ELSE(make dup stsfld T CONSOLE::field) }
#define REQUIRE_VALUE UNLESS(ldarg 0, THROW(ArgumentNullException, "value"))
#define IS_UTF8 ldarg 0 callvirt int32 ENCODING::get_CodePage() ldc.i4 65001 ceq
// A null writer is made afresh, for UTF-8, when it is next wanted.
#define REENCODE(field, is_redirected, Open) \
  UNLESS(ldsfld bool CONSOLE::is_redirected, \
    CHOOSE(IS_UTF8, ldnull, call STREAM CONSOLE::Open() call WRITER CONSOLE::CreateOutputWriter(STREAM)) \
    stsfld WRITER CONSOLE::field)

.class CONSOLE {
  STANDARD(WRITER, get_Out, s_out, STANDARD_OUTPUT newobj void STANDARD_WRITER::.ctor(int32))
  STANDARD(WRITER, get_Error, s_error, STANDARD_ERROR newobj void STANDARD_WRITER::.ctor(int32))
  STANDARD(READER, get_In, s_in, newobj void System.IO.StandardReader::.ctor())
  STANDARD(ENCODING, get_OutputEncoding, s_outputEncoding, call ENCODING ENCODING::get_Default())
  STANDARD(ENCODING, get_InputEncoding, s_inputEncoding, call ENCODING ENCODING::get_Default())

  .method static void set_OutputEncoding(ENCODING) {
    REQUIRE_VALUE
    ldarg 0 stsfld ENCODING CONSOLE::s_outputEncoding
    REENCODE(s_out, s_isOutTextWriterRedirected, OpenStandardOutput)
    REENCODE(s_error, s_isErrorTextWriterRedirected, OpenStandardError)
  }
  .method static void set_InputEncoding(ENCODING) {
    REQUIRE_VALUE
    ldarg 0 stsfld ENCODING CONSOLE::s_inputEncoding
    CHOOSE(IS_UTF8, ldnull,
      call STREAM CONSOLE::OpenStandardInput() ldarg 0 NO
      newobj void System.IO.StreamReader::.ctor(STREAM, ENCODING, bool))
    stsfld READER CONSOLE::s_in
  }

  .method static void add_CancelKeyPress(System.ConsoleCancelEventHandler) {
    .unsupported "needs a second thread"
  }
  .method static void remove_CancelKeyPress(System.ConsoleCancelEventHandler) { }
}
