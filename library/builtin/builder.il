// System.Text.StringBuilder. rt/builder.c does most of the work, and rt/mirrors.h lists the fields.

#define BUFFER ldarg 0 ldfld string BUILDER::buffer
#define USED ldarg 0 ldfld int32 BUILDER::length
#define CONSTRUCT_BUILDER call instance void BUILDER::.ctor(string, int32)
#define BUILT call instance string BUILDER::ToString()
#define APPEND call instance BUILDER BUILDER::Append(string)
#define APPEND_CHAR call instance BUILDER BUILDER::Append(char)
#define APPEND_FORMAT call instance BUILDER BUILDER::AppendFormat(PROVIDER, string, object[])
#define INSERT call instance BUILDER BUILDER::Insert(int32, string)
#define CONVERT_TO_STRING(T) call string System.Convert::ToString(T)

.class sealed System.Text.StringBuilder {
  .field private string buffer // nothing else sees it, so it can be written to
  .field private int32 length

  .method private void Start(string, int32 capacity) { .native bil_builder_start }
  .method void .ctor(string, int32) {
    CONSTRUCT_OBJECT ARGS3 call instance void BUILDER::Start(string, int32)
  }
  .method void .ctor(string) { ARGS2 ldc.i4 0 CONSTRUCT_BUILDER }
  .method void .ctor(int32) { ldarg 0 ldnull ldarg 1 CONSTRUCT_BUILDER }
  .method void .ctor() { ldarg 0 ldnull ldc.i4 0 CONSTRUCT_BUILDER }

  .method private string Cut(int32, int32) { .native bil_builder_substring }
  .method string ToString(int32, int32) { ARGS3 call instance string BUILDER::Cut(int32, int32) SHARED }
  .method virtual string ToString() {
    ldarg 0 ldc.i4 0 USED call instance string BUILDER::ToString(int32, int32)
  }
  .method bool Equals(BUILDER other) { CHOOSE(ldarg other, ldarg 0 BUILT ldarg other BUILT SAME_TEXT, NO) }

  .method int32 get_Length() { USED }
  .method void set_Length(int32) { .native bil_builder_set_length }
  .method int32 get_Capacity() { BUFFER LENGTH }
  .method void set_Capacity(int32) { .native bil_builder_set_capacity }
  .method int32 EnsureCapacity(int32) { .native bil_builder_reserve }
  .method BUILDER Clear() {
    ldarg 0 ldc.i4 0 stfld int32 BUILDER::length
    ldarg 0
  }

  .method char get_Chars(int32 index) {
    UNLESS(ldarg index USED clt.un, FAIL(IndexOutOfRangeException))
    BUFFER ldarg index ldelem.u2
  }
  .method void set_Chars(int32 index, char character) {
    UNLESS(ldarg index USED clt.un, THROW(ArgumentOutOfRangeException, "index"))
    BUFFER ldarg index ldarg character stelem.i2
  }

  // This is IL so that it can be inlined. Only a full buffer needs C.
  .method BUILDER Append(char character) {
    UNLESS(USED BUFFER LENGTH clt.un,
      ARGS2 ldc.i4 1 call instance BUILDER BUILDER::Append(char, int32) pop ldarg 0 ret)
    BUFFER USED ldarg character stelem.i2
    ldarg 0 USED PLUS_ONE stfld int32 BUILDER::length
    ldarg 0
  }
  .method BUILDER Append(char, int32) { .native bil_append_repeated }
  .method BUILDER Append(string) { .native bil_append }
  .method BUILDER Append(char[]) { .native bil_append }
  .method BUILDER Append(string, int32, int32) { .native bil_append_part }
  .method BUILDER Append(char[], int32, int32) { .native bil_append_part }
  .method BUILDER Append(object) { ARGS2 TEXT_OF APPEND }
  .method BUILDER Append(BUILDER) { ARGS2 TEXT_OF APPEND }
  .method BUILDER AppendLine() { ldarg 0 ldc.i4 0x0a APPEND_CHAR }
  .method BUILDER AppendLine(string) { ARGS2 APPEND call instance BUILDER BUILDER::AppendLine() }
  .method BUILDER AppendJoin(string, string[]) { ARGS3 REQUIRE("values") JOIN APPEND }
  .method BUILDER AppendJoin(string, object[]) { ARGS3 call string string::Join(string, object[]) APPEND }

  .method private BUILDER Splice(int32 index, int32 count, string inserted) { .native bil_builder_splice }
  .method BUILDER Remove(int32, int32) { .native bil_builder_remove }
  .method BUILDER Insert(int32, string) {
    ARGS2 ldc.i4 0 ldarg 2 call instance BUILDER BUILDER::Splice(int32, int32, string)
  }
  .method BUILDER Insert(int32, string, int32) { .native bil_insert_repeated }
  .method BUILDER Insert(int32, char) { ARGS3 CHAR_STRING INSERT }
  .method BUILDER Insert(int32, char[]) { ARGS3 newobj void string::.ctor(char[]) INSERT }
  .method BUILDER Insert(int32, object item) { CHOOSE(ldarg item, ARGS3 TO_STRING INSERT, ldarg 0) }

#define REPLACE(T, function) \
  .method BUILDER Replace(T, T, int32 start, int32 count) { .native function } \
  .method BUILDER Replace(T, T) { \
    ARGS3 ldc.i4 0 USED call instance BUILDER BUILDER::Replace(T, T, int32, int32) \
  }
  REPLACE(string, bil_builder_replace)
  REPLACE(char, bil_builder_replace_char)

#define INSERT_FROM(T) .method BUILDER Insert(int32, T) { ARGS3 CONVERT_TO_STRING(T) INSERT }
#define BUILD_FROM(T, ...) \
  INSERT_FROM(T) \
  .method BUILDER Append(T) { ARGS2 CONVERT_TO_STRING(T) APPEND }
#define BUILD_FROM_INTEGER(T, Class, kind, widen, less) \
  INSERT_FROM(T) \
  .method BUILDER Append(T) { \
    ARGS2 widen ldc.i4 kind call instance BUILDER BUILDER::AppendInteger(int64, int32) \
  }
  .method private BUILDER AppendInteger(int64, int32 kind) { .native bil_append_integer }
  INTEGERS(BUILD_FROM_INTEGER)
  REALS(BUILD_FROM)
  BUILD_FROM(bool)

  // rt/composite.c reads the format, an item at a time.
  .method private int32 NextItem(string, int32&, int32, int32&, string&) { .native bil_next_format_item }
  .method private void AppendPadded(string, int32 width) { .native bil_append_padded }

  .method BUILDER AppendFormat(PROVIDER provider, string text, object[] items) {
    .locals (int32 index, int32 position, int32 width, string format)
    ldarg text REQUIRE("format") pop
    ldarg items REQUIRE("args") pop
  next:
    ldarg 0 ldarg text ldloca position ldarg items LENGTH ldloca width ldloca format
    call instance int32 BUILDER::NextItem(string, int32&, int32, int32&, string&) stloc index
    WHEN(ldloc index IS_NEGATIVE, ldarg 0 ret)

    ldarg 0
    ldarg items ldloc index ldelem.ref ldloc format ldarg provider
    call string System.Convert::Format(object, string, PROVIDER)
    ldloc width call instance void BUILDER::AppendPadded(string, int32)
    br next
  }
  .method BUILDER AppendFormat(string, object[]) { ldarg 0 ldnull ldarg 1 ldarg 2 APPEND_FORMAT }
  FORMAT_OVERLOADS(, BUILDER, AppendFormat, ldarg 0 ldnull ldarg 1, APPEND_FORMAT, string)
  FORMAT_OVERLOADS(, BUILDER, AppendFormat, ARGS3, APPEND_FORMAT, PROVIDER, string)
}
