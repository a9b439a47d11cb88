// System.Text.StringBuilder.

#define BUFFER ldarg 0 ldfld string BUILDER::buffer
#define USED ldarg 0 ldfld int32 BUILDER::length
#define APPEND call instance BUILDER BUILDER::Append(string)
#define INSERT call instance BUILDER BUILDER::Insert(int32, string)
#define APPEND_FORMAT call instance BUILDER BUILDER::AppendFormat(string, object[])
#define BUILDER_SPLICE call instance BUILDER BUILDER::Splice(int32, int32, string)
#define BUILT ldarg 0 call instance string BUILDER::ToString()

.class sealed System.Text.StringBuilder {
  // As in BilBuilder. Nothing else sees the buffer, so it can be written to.
  .field private string buffer
  .field private int32 length

  .method void .ctor(int32) { CONSTRUCT_OBJECT ARGS2 call instance int32 BUILDER::EnsureCapacity(int32) pop }
  .method void .ctor() { ldarg 0 ldc.i4 0 call instance void BUILDER::.ctor(int32) }
  .method void .ctor(string, int32) { ldarg 0 ldarg 2 call instance void BUILDER::.ctor(int32) ARGS2 APPEND pop }
  .method void .ctor(string) { ARGS2 ldc.i4 0 call instance void BUILDER::.ctor(string, int32) }

  .method virtual string ToString() { .native bil_builder_string }
  .method string ToString(int32, int32) { BUILT ldarg 1 ldarg 2 call instance string string::Substring(int32, int32) }
  .method bool Equals(BUILDER) { ldarg 1 { NO } { BUILT ldarg 1 TO_STRING call bool string::Equals(string, string) } cond }
  .method int32 get_Length() { USED }
  .method void set_Length(int32) { .native bil_builder_set_length }
  .method int32 get_Capacity() { BUFFER LENGTH }
  .method void set_Capacity(int32) { ARGS2 call instance int32 BUILDER::EnsureCapacity(int32) pop }
  .method int32 EnsureCapacity(int32) { .native bil_builder_reserve }
  .method BUILDER Clear() { ldarg 0 ldc.i4 0 stfld int32 BUILDER::length ldarg 0 }
  .method char get_Chars(int32) { ldarg 1 USED clt.un { FAIL(IndexOutOfRangeException) } { BUFFER ldarg 1 ldelem.u2 } cond }
  .method void set_Chars(int32, char) { ldarg 1 USED clt.un { THROW(ArgumentOutOfRangeException, "index") } { BUFFER ldarg 1 ldarg 2 stelem.i2 } cond }

  .method BUILDER Append(string) { .native bil_append }
  .method BUILDER Append(char[]) { .native bil_append }
  .method BUILDER Append(char, int32) { .native bil_append_repeated }
  .method BUILDER Append(char) {
    USED BUFFER LENGTH clt.un { ARGS2 ldc.i4 1 call instance BUILDER BUILDER::Append(char, int32) pop } {
      BUFFER USED ldarg 1 stelem.i2
      ldarg 0 USED ldc.i4 1 add stfld int32 BUILDER::length
    } cond
    ldarg 0
  }
  .method BUILDER Append(string, int32, int32) { ARGS2 REQUIRE("value") ldarg 2 ldarg 3 call instance string string::Substring(int32, int32) APPEND }
  .method BUILDER Append(char[], int32, int32) { ARGS4 newobj void string::.ctor(char[], int32, int32) APPEND }
  .method BUILDER Append(BUILDER) { ARGS2 OBJECT_STRING APPEND }
  .method BUILDER AppendLine() { ldarg 0 ldc.i4 10 call instance BUILDER BUILDER::Append(char) }
  .method BUILDER AppendLine(string) { ARGS2 APPEND call instance BUILDER BUILDER::AppendLine() }
  .method BUILDER AppendJoin(string, string[]) { ARGS3 call string string::Join(string, string[]) APPEND }
  .method BUILDER AppendJoin(string, object[]) { ARGS3 call string string::Join(string, object[]) APPEND }

  .method private BUILDER Splice(int32, int32, string) { .native bil_builder_splice }
  .method BUILDER Insert(int32, string) { ARGS2 ldc.i4 0 ldarg 2 BUILDER_SPLICE }
  .method BUILDER Insert(int32, char) { ARGS3 CHAR_STRING INSERT }
  .method BUILDER Insert(int32, char[]) { ARGS3 newobj void string::.ctor(char[]) INSERT }
  .method BUILDER Insert(int32, string, int32) {
    ldarg 3 ldc.i4 0 clt { } { THROW(ArgumentOutOfRangeException, "count") } cond
    { ldarg 3 } { ARGS3 INSERT pop ldarg 3 ldc.i4 1 sub starg 3 } while
    ldarg 0
  }
  .method BUILDER Remove(int32, int32) { ARGS3 ldnull BUILDER_SPLICE }
#define REPLACE(T) \
  .method BUILDER Replace(T, T, int32, int32) { \
    ldarg 0 ldarg 3 ldarg 4 ldarg 0 ldarg 3 ldarg 4 call instance string BUILDER::ToString(int32, int32) \
    ldarg 1 ldarg 2 call instance string string::Replace(T, T) BUILDER_SPLICE \
  } \
  .method BUILDER Replace(T, T) { ARGS3 ldc.i4 0 USED call instance BUILDER BUILDER::Replace(T, T, int32, int32) }
  REPLACE(string)
  REPLACE(char)

#define INSERT_FROM(T) .method BUILDER Insert(int32, T) { ARGS3 call string System.Convert::ToString(T) INSERT }
#define BUILD_FROM(T, ...) INSERT_FROM(T) .method BUILDER Append(T) { ARGS2 call string System.Convert::ToString(T) APPEND }
#define BUILD_FROM_INTEGER(T, Class, kind, widen, ...) \
  INSERT_FROM(T) .method BUILDER Append(T) { ARGS2 widen ldc.i4 kind call instance BUILDER BUILDER::AppendInteger(int64, int32) }
  .method private BUILDER AppendInteger(int64, int32) { .native bil_append_integer }
  INTEGERS(BUILD_FROM_INTEGER)
  REALS(BUILD_FROM)
  BUILD_FROM(bool)
  BUILD_FROM(object)

  .method BUILDER AppendFormat(string, object[]) {
    .locals (int32 index, int32 position, int32 width, string format, object item)
    ldarg 2 REQUIRE("args") pop
  next:
    ARGS2 ldloca position ldarg 2 LENGTH ldloca width ldloca format
    call int32 bil_next_format_item(BUILDER, string, int32&, int32, int32&, string&) stloc index
    ldloc index ldc.i4 0 clt { } { ldarg 0 ret } cond
    ldarg 2 ldloc index ldelem.ref stloc item
    ldarg 0
    ldloc item isinst System.IFormattable { ldloc item OBJECT_STRING } {
      ldloc item castclass System.IFormattable ldloc format ldnull callvirt string System.IFormattable::ToString(string, PROVIDER)
    } cond
    ldloc width call void bil_append_padded(BUILDER, string, int32)
    br next
  }
  .method BUILDER AppendFormat(PROVIDER, string, object[]) { ldarg 0 ldarg 2 ldarg 3 APPEND_FORMAT }
  FORMAT_OVERLOADS(, BUILDER, AppendFormat, ARGS2, 2, 3, 4, APPEND_FORMAT, string)
  FORMAT_OVERLOADS(, BUILDER, AppendFormat, ldarg 0 ldarg 2, 3, 4, 5, APPEND_FORMAT, PROVIDER, string)
}
