// The standard streams, on rt/output.c and rt/input.c. .NET's own would bring in the terminal's database.

#define WRITER System.IO.TextWriter
#define STANDARD_WRITER System.IO.StandardWriter
#define OWN_STREAM ldarg 0 ldfld int32 STANDARD_WRITER::stream
#define WRITES(Name, ends_line) \
  .method virtual void Name(string) { OWN_STREAM ldarg 1 ends_line call void bil_write(int32, string, bool) } \
  .method virtual void Name(VIEW(char) text) { \
    OWN_STREAM START_OF(VIEW(char), text) conv.u LENGTH_OF(VIEW(char), text) ends_line \
    call void bil_write_span(int32, char*, int32, bool) \
  }

.class private sealed STANDARD_WRITER extends WRITER {
  .field int32 stream
  .method void .ctor(int32) { ldarg 0 call instance void WRITER::.ctor() ARGS2 stfld int32 STANDARD_WRITER::stream }
  .method virtual System.Text.Encoding get_Encoding() { call System.Text.Encoding System.Text.Encoding::get_Default() }
  .method virtual void Flush() { call void bil_flush() }
  .method virtual void Write(char) { OWN_STREAM ldarg 1 NO call void bil_write_char(int32, char, bool) }
  WRITES(Write, NO)
}

#define READER System.IO.TextReader
.class private sealed System.IO.StandardReader extends READER {
  .method void .ctor() { }
  .method virtual int32 Peek() { call int32 bil_peek() }
  .method virtual int32 Read() { call int32 bil_read() }
  .method virtual string ReadLine() { call string bil_read_line() }
  .method virtual string ReadToEnd() { call string bil_read_to_end() }
}

#define STANDARD(T, Name, field, make) \
  .method static T Name() { ldsfld T System.Console::field OR_ELSE(make dup stsfld T System.Console::field) }

.class System.Console {
  STANDARD(WRITER, get_Out, s_out, ldc.i4 1 newobj void STANDARD_WRITER::.ctor(int32))
  STANDARD(WRITER, get_Error, s_error, ldc.i4 2 newobj void STANDARD_WRITER::.ctor(int32))
  STANDARD(READER, get_In, s_in, newobj void System.IO.StandardReader::.ctor())
}
