// flags: --library=dotnet
// Spans of constants, inline arrays, and the library's unsafe parts, as no C# compiler would use them.
.typedef valuetype System.ReadOnlySpan`1<uint8> as ByteSpan
.typedef valuetype System.ReadOnlySpan`1<int32> as IntSpan
.typedef System.Runtime.CompilerServices.RuntimeHelpers as Helpers
.typedef '<PrivateImplementationDetails>' as Details

.data Bytes = bytearray (01 02 03 04)
.field static int32 four_bytes at Bytes

.method static void data_too_short() {
  ldsflda int32 four_bytes ldc.i4 5 newobj void ByteSpan::.ctor(void*, int32) pop // error: unverifiable
}
.method static void elements_too_wide() {
  ldsflda int32 four_bytes ldc.i4 4 newobj void IntSpan::.ctor(void*, int32) pop // error: unverifiable
}
.method static void constant_references() {
  ldtoken field int32 four_bytes
  call System.ReadOnlySpan`1<!!0> // error: unverifiable
    Helpers::CreateSpan<string>(System.RuntimeFieldHandle)
  pop
}

.class value Four {
  .custom instance void System.Runtime.CompilerServices.InlineArrayAttribute::.ctor(int32) = { int32(4) }
  .field int64 element
}
.class value One { .field int64 element }

// Its attribute claims that the result does not point into the buffer.
.class '<PrivateImplementationDetails>' {
  .method static !!E& InlineArrayElementRef<B, E>(!!B&, int32) {
    .param [1] .custom instance void System.Runtime.CompilerServices.ScopedRefAttribute::.ctor()
    ldnull throw
  }
}

.method static void no_inline_array(One buffer) {
  ldarga buffer ldc.i4 0
  call !!1& Details::InlineArrayElementRef<One, int64>(!!0&, int32) // error: unverifiable
  pop
}
.method static void another_element(Four buffer) {
  ldarga buffer ldc.i4 0
  call !!1& Details::InlineArrayElementRef<Four, object>(!!0&, int32) // error: unverifiable
  pop
}
.method static void past_the_end(Four buffer) {
  ldarga buffer ldc.i4 4
  call !!1& Details::InlineArrayElementRef<Four, int64>(!!0&, int32) // error: unverifiable
  pop
}
.method static void address_of_helper() {
  ldftn !!1& Details::InlineArrayElementRef<Four, object>(!!0&, int32) pop // error: unverifiable
}
.method static int64& returned(Four buffer) {
  ldarga buffer ldc.i4 0
  call !!1& Details::InlineArrayElementRef<Four, int64>(!!0&, int32)
  ret // error: good-methods
}

.method static void change_a_length(string text) {
  ldarg text ldc.i4 99 stfld int32 string::_stringLength // error: access
}
.method static void forge_a_type(native int address) {
  ldarg address
  call System.RuntimeTypeHandle System.RuntimeTypeHandle::FromIntPtr(native int) pop // error: unverifiable
}
.method static void forge_a_delegate(native int address) {
  ldnull ldarg address newobj void System.Action::.ctor(object, native int) pop // error: delegate
}
.method static void load_past_a_variable(int32 x) {
  ldarga x
  call System.Numerics.Vector`1<!!0> System.Numerics.Vector::LoadUnsafe<int32>(!!0&) // error: unverifiable
  pop
}
.class abstract OwnEncoding extends System.Text.Encoding { // error: access
  .method virtual bool TryGetByteCount(valuetype System.Text.Rune, int32&) { ldc.i4 1 }
}
