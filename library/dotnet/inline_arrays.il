// What runs in place of the helpers that C# puts in <PrivateImplementationDetails>.
// check/shapes/inline_arrays.c has made sure that the buffer B is an inline array of E, and judges each call
// by the signature here.

#define INLINE_ARRAYS System.Runtime.CompilerServices.InlineArrays
#define READ_ONLY modreq(System.Runtime.InteropServices.InAttribute)
#define ALL_ELEMENTS ldarg 0 call SPAN(!!1) INLINE_ARRAYS::Elements<!!B, !!E>(!!0&)
#define ELEMENT_AT(index) \
  .locals (SPAN(!!E) all) \
  ALL_ELEMENTS stloc all \
  ldloca all index call instance !0& SPAN(!!E)::get_Item(int32)
#define FIRST_ELEMENTS(count) \
  .locals (SPAN(!!E) all) \
  ALL_ELEMENTS stloc all \
  ldloca all ldc.i4 0 count call instance SPAN(!0) SPAN(!!E)::Slice(int32, int32)

.class private abstract sealed INLINE_ARRAYS extends System.Object {
  .method private static SPAN(!!E) Elements<B, E>(!!B& buffer) {
    UNLESS(ldarg buffer, FAIL(NullReferenceException))
    ldarg buffer sizeof !!B sizeof !!E div newobj void SPAN(!!E)::.ctor(!0&, int32)
  }

  .method assembly static SPAN(!!E) InlineArrayAsSpan<B, E>(!!B&, int32 length) {
    FIRST_ELEMENTS(ldarg length)
  }
  .method assembly static VIEW(!!E) InlineArrayAsReadOnlySpan<B, E>(!!B& READ_ONLY, int32 length) {
    FIRST_ELEMENTS(ldarg length) call VIEW(!0) SPAN(!!E)::op_Implicit(SPAN(!0))
  }

  .method assembly static !!E& InlineArrayElementRef<B, E>(!!B&, int32 index) { ELEMENT_AT(ldarg index) }
  .method assembly static !!E& READ_ONLY InlineArrayElementRefReadOnly<B, E>(!!B& READ_ONLY, int32 index) {
    ELEMENT_AT(ldarg index)
  }

  .method assembly static !!E& InlineArrayFirstElementRef<B, E>(!!B&) { ELEMENT_AT(ldc.i4 0) }
  .method assembly static !!E& READ_ONLY InlineArrayFirstElementRefReadOnly<B, E>(!!B& READ_ONLY) {
    ELEMENT_AT(ldc.i4 0)
  }
}
