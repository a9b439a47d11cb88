// System.Console, and the reader and writers that stand for its streams.

#define WRITER System.IO.TextWriter
#define READER System.IO.TextReader
#define OUTPUT ldc.i4 1
#define ERRORS ldc.i4 2

// The overloads of Write and WriteLine. `kind` is `static` or nothing, `stream` pushes a file descriptor, and
// `ends_line` pushes a Boolean.
#define WRITE_STRING(ends_line) ends_line call void bil_write(int32, string, bool)
#define WRITE_CONVERTED(T, kind, Name, stream, ends_line) \
  .method kind void Name(T item) { stream ldarg item CONVERT_TO_STRING(T) WRITE_STRING(ends_line) }
#define WRITE_INTEGER(T, widen, kind, Name, stream, ends_line) \
  .method kind void Name(T item) { \
    stream ldarg item widen ends_line call void bil_write_integer(int32, int64, bool) \
  }
#define WRITES(kind, Name, stream, ends_line) \
  WRITE_INTEGER(int32, conv.i8, kind, Name, stream, ends_line) \
  WRITE_INTEGER(uint32, conv.u8, kind, Name, stream, ends_line) \
  WRITE_INTEGER(int64, conv.i8, kind, Name, stream, ends_line) \
  WRITE_CONVERTED(uint64, kind, Name, stream, ends_line) \
  WRITE_CONVERTED(float32, kind, Name, stream, ends_line) \
  WRITE_CONVERTED(float64, kind, Name, stream, ends_line) \
  WRITE_CONVERTED(bool, kind, Name, stream, ends_line) \
  WRITE_CONVERTED(object, kind, Name, stream, ends_line) \
  .method kind void Name(string text) { stream ldarg text WRITE_STRING(ends_line) } \
  .method kind void Name(char item) { \
    stream ldarg item ends_line call void bil_write_char(int32, char, bool) \
  } \
  .method kind void Name(char[] chars) { \
    stream ldarg chars ends_line call void bil_write(int32, char[], bool) \
  } \
  .method kind void Name(char[] chars, int32 index, int32 count) { \
    stream ldarg chars ldarg index ldarg count ends_line \
    call void bil_write_part(int32, char[], int32, int32, bool) \
  } \
  .method kind void Name(string format, object[] items) { \
    stream ldnull ldarg format ldarg items OR_ELSE(ARRAY_OF_2(object, ldnull, ldnull)) \
    FORMAT WRITE_STRING(ends_line) \
  } \
  FORMAT_OVERLOADS(kind, void, Name, stream ldnull ldarg format, FORMAT WRITE_STRING(ends_line), \
    string format)

#define OWN_STREAM ldarg 0 ldfld int32 WRITER::stream

.class sealed System.IO.TextWriter {
  .field private int32 stream
  .method assembly void .ctor(int32) {
    CONSTRUCT_OBJECT
    ARGS2 stfld int32 WRITER::stream
  }

  .method void Flush() { call void bil_flush() }
  .method string get_NewLine() { ldstr "\n" }
  .method void WriteLine() { OWN_STREAM ldnull WRITE_STRING(YES) }
  WRITES(, Write, OWN_STREAM, NO)
  WRITES(, WriteLine, OWN_STREAM, YES)
}

.class sealed System.IO.TextReader {
  .method assembly void .ctor() { CONSTRUCT_OBJECT }
  .method int32 Peek() { call int32 bil_peek() }
  .method int32 Read() { call int32 bil_read() }
  .method string ReadLine() { call string System.Console::ReadLine() }
  .method string ReadToEnd() { call string bil_read_to_end() SHARED }
}

// Each is made when it is first asked for.
#define STREAM(T, Name, make) \
  .field private static T Name \
  .method static T get_##Name() { \
    UNLESS(ldsfld T System.Console::Name, make stsfld T System.Console::Name) \
    ldsfld T System.Console::Name \
  }

.class abstract sealed System.Console {
  STREAM(READER, In, newobj void READER::.ctor())
  STREAM(WRITER, Out, OUTPUT newobj void WRITER::.ctor(int32))
  STREAM(WRITER, Error, ERRORS newobj void WRITER::.ctor(int32))

  .method static int32 Read() { .native bil_read }
  .method static string ReadLine() { call string bil_read_line() WHEN(dup, SHARED) }
  .method static void WriteLine() { OUTPUT ldnull WRITE_STRING(YES) }
  WRITES(static, Write, OUTPUT, NO)
  WRITES(static, WriteLine, OUTPUT, YES)
}
