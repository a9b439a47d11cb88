// Attributes in each form and place. The name of each class and method says what must be recorded for it.
#define INLINE_ARRAY "[System.Runtime]System.Runtime.CompilerServices.InlineArrayAttribute"
.typedef .custom instance void System.Runtime.CompilerServices.PreserveBaseOverridesAttribute::.ctor() as Keep
.typedef method instance void INLINE_ARRAY::.ctor(int32) as Inline

.assembly recorded {
  .custom instance void class Unknown`1<class System.FlagsAttribute>::.ctor(string) = { string('any') }
  .custom instance void System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = {
    property bool WrapNonExceptionThrows = bool(true)
  }
  .ver 1:0:0:0
}

.class value Length300 {
  .custom instance void INLINE_ARRAY::.ctor(int32) = (01 00 2C 01 00 00 00 00)
  .field int32 item
}
.class value Length7 {
  .field int32 item
  .method static void between() { }
  .custom Inline = { int32(7) }
}
.class value Length0 {
  .field int32 item
  .custom Inline = { int32(7) }
}

.custom (method void Methods::preserving(int32[]))
  instance void System.Runtime.CompilerServices.PreserveBaseOverridesAttribute::.ctor()
.class Methods {
  .method void preserving() { Keep }
  .method void plain(int32) { .param [1] Keep }
  .method void preserving(int32[]) { }
  .method void plain() { }
  .property int32 Property() { Keep .get instance void Methods::plain() }
}
