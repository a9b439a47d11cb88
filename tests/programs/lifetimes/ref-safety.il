
//  .NET IL Disassembler.  Version 10.0.12



// Metadata version: v4.0.30319
.assembly extern System.Runtime
{
  .publickeytoken = (B0 3F 5F 7F 11 D5 0A 3A )                         // .?_....:
  .ver 10:0:0:0
}
.assembly extern System.Console
{
  .publickeytoken = (B0 3F 5F 7F 11 D5 0A 3A )                         // .?_....:
  .ver 10:0:0:0
}
.assembly 'ref-safety'
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'ref-safety.dll'
// MVID: {355e8174-0ee1-4fd8-a248-db01f475dcc5}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f1713deb000


// =============== CLASS MEMBERS DECLARATION ===================

.class interface private abstract auto ansi beforefieldinit ICounter
{
  .method public hidebysig newslot abstract virtual 
          instance int32  Next() cil managed
  {
  } // end of method ICounter::Next

  .method public hidebysig newslot specialname abstract virtual 
          instance int32&  get_Slot() cil managed
  {
  } // end of method ICounter::get_Slot

  .method public hidebysig newslot abstract virtual 
          instance void  Absorb(valuetype Cursor other) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
  } // end of method ICounter::Absorb

  .property instance callconv(8) int32& Slot()
  {
    .get instance int32& ICounter::get_Slot()
  } // end of property ICounter::Slot
} // end of class ICounter

.class interface private abstract auto ansi beforefieldinit IHasField
{
  .method public hidebysig newslot specialname abstract virtual 
          instance int32&  get_Field() cil managed
  {
  } // end of method IHasField::get_Field

  .property instance callconv(8) int32& Field()
  {
    .custom instance void [System.Runtime]System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    .get instance int32& IHasField::get_Field()
  } // end of property IHasField::Field
} // end of class IHasField

.class private sequential ansi sealed beforefieldinit Cursor
       extends [System.Runtime]System.ValueType
       implements ICounter,
                  [System.Runtime]System.IDisposable
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.ObsoleteAttribute::.ctor(string,
                                                                        bool) = ( 01 00 52 54 79 70 65 73 20 77 69 74 68 20 65 6D   // ..RTypes with em
                                                                                  62 65 64 64 65 64 20 72 65 66 65 72 65 6E 63 65   // bedded reference
                                                                                  73 20 61 72 65 20 6E 6F 74 20 73 75 70 70 6F 72   // s are not suppor
                                                                                  74 65 64 20 69 6E 20 74 68 69 73 20 76 65 72 73   // ted in this vers
                                                                                  69 6F 6E 20 6F 66 20 79 6F 75 72 20 63 6F 6D 70   // ion of your comp
                                                                                  69 6C 65 72 2E 01 00 00 )                         // iler....
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerFeatureRequiredAttribute::.ctor(string) = ( 01 00 0A 52 65 66 53 74 72 75 63 74 73 00 00 )    // ...RefStructs..
  .field public int32& At
  .field public int32 Steps
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(int32& 'at') cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.0
    IL_0002:  stfld      int32 Cursor::Steps
    IL_0007:  ldarg.0
    IL_0008:  ldarg.1
    IL_0009:  stfld      int32& Cursor::At
    IL_000e:  ret
  } // end of method Cursor::.ctor

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(int32[] items,
                               int32 index) cil managed
  {
    // Code size       21 (0x15)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  ldarg.2
    IL_0003:  ldelema    [System.Runtime]System.Int32
    IL_0008:  call       instance void Cursor::.ctor(int32&)
    IL_000d:  ldarg.0
    IL_000e:  ldarg.2
    IL_000f:  stfld      int32 Cursor::Steps
    IL_0014:  ret
  } // end of method Cursor::.ctor

  .method public hidebysig newslot virtual final 
          instance int32  Next() cil managed
  {
    // Code size       34 (0x22)
    .maxstack  3
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldarg.0
    IL_0002:  ldfld      int32 Cursor::Steps
    IL_0007:  ldc.i4.1
    IL_0008:  add
    IL_0009:  stfld      int32 Cursor::Steps
    IL_000e:  ldarg.0
    IL_000f:  ldfld      int32& Cursor::At
    IL_0014:  ldarg.0
    IL_0015:  ldfld      int32& Cursor::At
    IL_001a:  ldind.i4
    IL_001b:  ldc.i4.1
    IL_001c:  add
    IL_001d:  stloc.0
    IL_001e:  ldloc.0
    IL_001f:  stind.i4
    IL_0020:  ldloc.0
    IL_0021:  ret
  } // end of method Cursor::Next

  .method public hidebysig newslot specialname virtual final 
          instance int32&  get_Slot() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32& Cursor::At
    IL_0006:  ret
  } // end of method Cursor::get_Slot

  .method public hidebysig newslot virtual final 
          instance void  Absorb(valuetype Cursor other) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       23 (0x17)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32& Cursor::At
    IL_0006:  ldarg.0
    IL_0007:  ldfld      int32& Cursor::At
    IL_000c:  ldind.i4
    IL_000d:  ldarg.1
    IL_000e:  ldfld      int32& Cursor::At
    IL_0013:  ldind.i4
    IL_0014:  add
    IL_0015:  stind.i4
    IL_0016:  ret
  } // end of method Cursor::Absorb

  .method public hidebysig instance void 
          Follow(valuetype Cursor other) cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarga.s   other
    IL_0003:  ldfld      int32& Cursor::At
    IL_0008:  stfld      int32& Cursor::At
    IL_000d:  ret
  } // end of method Cursor::Follow

  .method public hidebysig instance void 
          Reset() cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  initobj    Cursor
    IL_0007:  ret
  } // end of method Cursor::Reset

  .method public hidebysig newslot virtual final 
          instance void  Dispose() cil managed
  {
    // Code size       27 (0x1b)
    .maxstack  8
    IL_0000:  ldstr      "disposed after "
    IL_0005:  ldarg.0
    IL_0006:  ldflda     int32 Cursor::Steps
    IL_000b:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0010:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0015:  call       void [System.Console]System.Console::WriteLine(string)
    IL_001a:  ret
  } // end of method Cursor::Dispose

  .method public hidebysig virtual instance string 
          ToString() cil managed
  {
    // Code size       22 (0x16)
    .maxstack  8
    IL_0000:  ldstr      "cursor at "
    IL_0005:  ldarg.0
    IL_0006:  ldfld      int32& Cursor::At
    IL_000b:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0010:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0015:  ret
  } // end of method Cursor::ToString

  .method public hidebysig static valuetype Cursor 
          Make() cil managed
  {
    // Code size       18 (0x12)
    .maxstack  8
    IL_0000:  ldc.i4.1
    IL_0001:  newarr     [System.Runtime]System.Int32
    IL_0006:  dup
    IL_0007:  ldc.i4.0
    IL_0008:  ldc.i4.s   40
    IL_000a:  stelem.i4
    IL_000b:  ldc.i4.0
    IL_000c:  newobj     instance void Cursor::.ctor(int32[],
                                                     int32)
    IL_0011:  ret
  } // end of method Cursor::Make

  .method public hidebysig specialname static 
          valuetype Cursor  op_Addition(valuetype Cursor a,
                                        int32 n) cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldarga.s   a
    IL_0002:  ldflda     int32 Cursor::Steps
    IL_0007:  dup
    IL_0008:  ldind.i4
    IL_0009:  ldarg.1
    IL_000a:  add
    IL_000b:  stind.i4
    IL_000c:  ldarg.0
    IL_000d:  ret
  } // end of method Cursor::op_Addition

  .property instance callconv(8) int32& Slot()
  {
    .get instance int32& Cursor::get_Slot()
  } // end of property Cursor::Slot
} // end of class Cursor

.class private sequential ansi sealed beforefieldinit View`1<T>
       extends [System.Runtime]System.ValueType
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.ObsoleteAttribute::.ctor(string,
                                                                        bool) = ( 01 00 52 54 79 70 65 73 20 77 69 74 68 20 65 6D   // ..RTypes with em
                                                                                  62 65 64 64 65 64 20 72 65 66 65 72 65 6E 63 65   // bedded reference
                                                                                  73 20 61 72 65 20 6E 6F 74 20 73 75 70 70 6F 72   // s are not suppor
                                                                                  74 65 64 20 69 6E 20 74 68 69 73 20 76 65 72 73   // ted in this vers
                                                                                  69 6F 6E 20 6F 66 20 79 6F 75 72 20 63 6F 6D 70   // ion of your comp
                                                                                  69 6C 65 72 2E 01 00 00 )                         // iler....
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerFeatureRequiredAttribute::.ctor(string) = ( 01 00 0A 52 65 66 53 74 72 75 63 74 73 00 00 )    // ...RefStructs..
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
  .field private initonly !T& item
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
  .field private initonly int32 '<Tag>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .field private initonly valuetype Cursor '<Extra>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig specialname instance int32 
          get_Tag() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32 valuetype View`1<!T>::'<Tag>k__BackingField'
    IL_0006:  ret
  } // end of method View`1::get_Tag

  .method public hidebysig specialname instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) 
          set_Tag(int32 'value') cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32 valuetype View`1<!T>::'<Tag>k__BackingField'
    IL_0007:  ret
  } // end of method View`1::set_Tag

  .method public hidebysig specialname instance valuetype Cursor 
          get_Extra() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      valuetype Cursor valuetype View`1<!T>::'<Extra>k__BackingField'
    IL_0006:  ret
  } // end of method View`1::get_Extra

  .method public hidebysig specialname instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) 
          set_Extra(valuetype Cursor 'value') cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      valuetype Cursor valuetype View`1<!T>::'<Extra>k__BackingField'
    IL_0007:  ret
  } // end of method View`1::set_Extra

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor([in] !T& item) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       27 (0x1b)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.0
    IL_0002:  stfld      int32 valuetype View`1<!T>::'<Tag>k__BackingField'
    IL_0007:  ldarg.0
    IL_0008:  ldflda     valuetype Cursor valuetype View`1<!T>::'<Extra>k__BackingField'
    IL_000d:  initobj    Cursor
    IL_0013:  ldarg.0
    IL_0014:  ldarg.1
    IL_0015:  stfld      !0& valuetype View`1<!T>::item
    IL_001a:  ret
  } // end of method View`1::.ctor

  .method public hidebysig specialname instance !T& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) 
          get_Item() cil managed
  {
    .param [0]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      !0& valuetype View`1<!T>::item
    IL_0006:  ret
  } // end of method View`1::get_Item

  .method public hidebysig instance string 
          Describe() cil managed
  {
    // Code size       26 (0x1a)
    .maxstack  1
    .locals init (!T V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldfld      !0& valuetype View`1<!T>::item
    IL_0006:  ldobj      !T
    IL_000b:  stloc.0
    IL_000c:  ldloca.s   V_0
    IL_000e:  constrained. !T
    IL_0014:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0019:  ret
  } // end of method View`1::Describe

  .property instance callconv(8) int32 Tag()
  {
    .get instance int32 View`1::get_Tag()
    .set instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) View`1::set_Tag(int32)
  } // end of property View`1::Tag
  .property instance callconv(8) valuetype Cursor
          Extra()
  {
    .get instance valuetype Cursor View`1::get_Extra()
    .set instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) View`1::set_Extra(valuetype Cursor)
  } // end of property View`1::Extra
  .property instance callconv(8) !T& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute)
          Item()
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .get instance !T& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) View`1::get_Item()
  } // end of property View`1::Item
} // end of class View`1

.class private sequential ansi sealed beforefieldinit Two`1<byreflike T>
       extends [System.Runtime]System.ValueType
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.ObsoleteAttribute::.ctor(string,
                                                                        bool) = ( 01 00 52 54 79 70 65 73 20 77 69 74 68 20 65 6D   // ..RTypes with em
                                                                                  62 65 64 64 65 64 20 72 65 66 65 72 65 6E 63 65   // bedded reference
                                                                                  73 20 61 72 65 20 6E 6F 74 20 73 75 70 70 6F 72   // s are not suppor
                                                                                  74 65 64 20 69 6E 20 74 68 69 73 20 76 65 72 73   // ted in this vers
                                                                                  69 6F 6E 20 6F 66 20 79 6F 75 72 20 63 6F 6D 70   // ion of your comp
                                                                                  69 6C 65 72 2E 01 00 00 )                         // iler....
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerFeatureRequiredAttribute::.ctor(string) = ( 01 00 0A 52 65 66 53 74 72 75 63 74 73 00 00 )    // ...RefStructs..
  .field public !T First
  .field public !T Second
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(!T first,
                               !T second) cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      !0 valuetype Two`1<!T>::First
    IL_0007:  ldarg.0
    IL_0008:  ldarg.2
    IL_0009:  stfld      !0 valuetype Two`1<!T>::Second
    IL_000e:  ret
  } // end of method Two`1::.ctor

  .method public hidebysig instance !T&  Pick(bool first) cil managed
  {
    .custom instance void [System.Runtime]System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       17 (0x11)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  brtrue.s   IL_000a

    IL_0003:  ldarg.0
    IL_0004:  ldflda     !0 valuetype Two`1<!T>::Second
    IL_0009:  ret

    IL_000a:  ldarg.0
    IL_000b:  ldflda     !0 valuetype Two`1<!T>::First
    IL_0010:  ret
  } // end of method Two`1::Pick

  .method public hidebysig instance void 
          Deconstruct([out] !T& first,
                      [out] !T& second) cil managed
  {
    // Code size       25 (0x19)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  ldarg.0
    IL_0002:  ldfld      !0 valuetype Two`1<!T>::First
    IL_0007:  stobj      !T
    IL_000c:  ldarg.2
    IL_000d:  ldarg.0
    IL_000e:  ldfld      !0 valuetype Two`1<!T>::Second
    IL_0013:  stobj      !T
    IL_0018:  ret
  } // end of method Two`1::Deconstruct

} // end of class Two`1

.class private sequential ansi sealed beforefieldinit Point
       extends [System.Runtime]System.ValueType
       implements IHasField
{
  .field public int32 X
  .field public int32 Y
  .method public hidebysig newslot specialname virtual final 
          instance int32&  get_Field() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldflda     int32 Point::Y
    IL_0006:  ret
  } // end of method Point::get_Field

  .method public hidebysig specialname instance int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) 
          get_Left() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .param [0]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldflda     int32 Point::X
    IL_0006:  ret
  } // end of method Point::get_Left

  .method public hidebysig instance int32 
          Sum() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       18 (0x12)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldflda     int32 Point::X
    IL_0006:  ldarg.0
    IL_0007:  ldflda     int32 Point::Y
    IL_000c:  call       int32 Program::Add(int32&,
                                            int32&)
    IL_0011:  ret
  } // end of method Point::Sum

  .method public hidebysig instance void 
          Move() cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.0
    IL_0002:  ldfld      int32 Point::X
    IL_0007:  ldc.i4.1
    IL_0008:  add
    IL_0009:  stfld      int32 Point::X
    IL_000e:  ret
  } // end of method Point::Move

  .property instance callconv(8) int32& Field()
  {
    .custom instance void [System.Runtime]System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    .get instance int32& Point::get_Field()
  } // end of property Point::Field
  .property instance callconv(8) int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute)
          Left()
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .custom instance void [System.Runtime]System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    .get instance int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) Point::get_Left()
  } // end of property Point::Left
} // end of class Point

.class private sequential ansi sealed beforefieldinit Money
       extends [System.Runtime]System.ValueType
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
  .field public initonly int64 Cents
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(int64 cents) cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int64 Money::Cents
    IL_0007:  ret
  } // end of method Money::.ctor

  .method public hidebysig instance valuetype Money 
          Twice() cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.0
    IL_0002:  call       valuetype Money Money::Plus(valuetype Money&,
                                                     valuetype Money&)
    IL_0007:  ret
  } // end of method Money::Twice

  .method public hidebysig static valuetype Money 
          Plus([in] valuetype Money& a,
               [in] valuetype Money& b) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .param [2]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       19 (0x13)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int64 Money::Cents
    IL_0006:  ldarg.1
    IL_0007:  ldfld      int64 Money::Cents
    IL_000c:  add
    IL_000d:  newobj     instance void Money::.ctor(int64)
    IL_0012:  ret
  } // end of method Money::Plus

  .method public hidebysig virtual instance string 
          ToString() cil managed
  {
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldflda     int64 Money::Cents
    IL_0006:  call       instance string [System.Runtime]System.Int64::ToString()
    IL_000b:  ret
  } // end of method Money::ToString

} // end of class Money

.class private sequential ansi sealed beforefieldinit Walker
       extends [System.Runtime]System.ValueType
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.ObsoleteAttribute::.ctor(string,
                                                                        bool) = ( 01 00 52 54 79 70 65 73 20 77 69 74 68 20 65 6D   // ..RTypes with em
                                                                                  62 65 64 64 65 64 20 72 65 66 65 72 65 6E 63 65   // bedded reference
                                                                                  73 20 61 72 65 20 6E 6F 74 20 73 75 70 70 6F 72   // s are not suppor
                                                                                  74 65 64 20 69 6E 20 74 68 69 73 20 76 65 72 73   // ted in this vers
                                                                                  69 6F 6E 20 6F 66 20 79 6F 75 72 20 63 6F 6D 70   // ion of your comp
                                                                                  69 6C 65 72 2E 01 00 00 )                         // iler....
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerFeatureRequiredAttribute::.ctor(string) = ( 01 00 0A 52 65 66 53 74 72 75 63 74 73 00 00 )    // ...RefStructs..
  .field private initonly int32[] items
  .field private int32 index
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(int32[] items) cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32[] Walker::items
    IL_0007:  ldarg.0
    IL_0008:  ldc.i4.m1
    IL_0009:  stfld      int32 Walker::index
    IL_000e:  ret
  } // end of method Walker::.ctor

  .method public hidebysig instance valuetype Walker 
          GetEnumerator() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldobj      Walker
    IL_0006:  ret
  } // end of method Walker::GetEnumerator

  .method public hidebysig instance bool 
          MoveNext() cil managed
  {
    // Code size       28 (0x1c)
    .maxstack  3
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldarg.0
    IL_0002:  ldfld      int32 Walker::index
    IL_0007:  ldc.i4.1
    IL_0008:  add
    IL_0009:  stloc.0
    IL_000a:  ldloc.0
    IL_000b:  stfld      int32 Walker::index
    IL_0010:  ldloc.0
    IL_0011:  ldarg.0
    IL_0012:  ldfld      int32[] Walker::items
    IL_0017:  ldlen
    IL_0018:  conv.i4
    IL_0019:  clt
    IL_001b:  ret
  } // end of method Walker::MoveNext

  .method public hidebysig specialname instance int32& 
          get_Current() cil managed
  {
    // Code size       18 (0x12)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32[] Walker::items
    IL_0006:  ldarg.0
    IL_0007:  ldfld      int32 Walker::index
    IL_000c:  ldelema    [System.Runtime]System.Int32
    IL_0011:  ret
  } // end of method Walker::get_Current

  .property instance callconv(8) int32& Current()
  {
    .get instance int32& Walker::get_Current()
  } // end of property Walker::Current
} // end of class Walker

.class private abstract auto ansi beforefieldinit Store
       extends [System.Runtime]System.Object
{
  .method public hidebysig newslot abstract virtual 
          instance valuetype Point& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) 
          Peek([in] int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) index) cil managed
  {
    .param [0]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
  } // end of method Store::Peek

  .method public hidebysig newslot virtual 
          instance bool  TryOpen(int32 index,
                                 [out] valuetype Cursor& cursor) cil managed
  {
    // Code size       9 (0x9)
    .maxstack  8
    IL_0000:  ldarg.2
    IL_0001:  initobj    Cursor
    IL_0007:  ldc.i4.0
    IL_0008:  ret
  } // end of method Store::TryOpen

  .method family hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Store::.ctor

} // end of class Store

.class private auto ansi beforefieldinit Grid
       extends Store
{
  .custom instance void [System.Runtime]System.Reflection.DefaultMemberAttribute::.ctor(string) = ( 01 00 04 49 74 65 6D 00 00 )                      // ...Item..
  .field private initonly valuetype Point[0...,0...] cells
  .method public hidebysig specialname instance valuetype Point& 
          get_Item(int32 row,
                   int32 column) cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      valuetype Point[0...,0...] Grid::cells
    IL_0006:  ldarg.1
    IL_0007:  ldarg.2
    IL_0008:  call       instance valuetype Point& valuetype Point[0...,0...]::Address(int32,
                                                                                       int32)
    IL_000d:  ret
  } // end of method Grid::get_Item

  .method public hidebysig virtual instance valuetype Point& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) 
          Peek([in] int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) index) cil managed
  {
    .param [0]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       20 (0x14)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      valuetype Point[0...,0...] Grid::cells
    IL_0006:  ldarg.1
    IL_0007:  ldind.i4
    IL_0008:  ldc.i4.2
    IL_0009:  div
    IL_000a:  ldarg.1
    IL_000b:  ldind.i4
    IL_000c:  ldc.i4.2
    IL_000d:  rem
    IL_000e:  call       instance valuetype Point& valuetype Point[0...,0...]::Address(int32,
                                                                                       int32)
    IL_0013:  ret
  } // end of method Grid::Peek

  .method public hidebysig virtual instance bool 
          TryOpen(int32 index,
                  [out] valuetype Cursor& cursor) cil managed
  {
    // Code size       35 (0x23)
    .maxstack  8
    IL_0000:  ldarg.2
    IL_0001:  ldarg.0
    IL_0002:  ldfld      valuetype Point[0...,0...] Grid::cells
    IL_0007:  ldarg.1
    IL_0008:  ldc.i4.2
    IL_0009:  div
    IL_000a:  ldarg.1
    IL_000b:  ldc.i4.2
    IL_000c:  rem
    IL_000d:  call       instance valuetype Point& valuetype Point[0...,0...]::Address(int32,
                                                                                       int32)
    IL_0012:  call       instance int32& Point::get_Field()
    IL_0017:  newobj     instance void Cursor::.ctor(int32&)
    IL_001c:  stobj      Cursor
    IL_0021:  ldc.i4.1
    IL_0022:  ret
  } // end of method Grid::TryOpen

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       20 (0x14)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.2
    IL_0002:  ldc.i4.2
    IL_0003:  newobj     instance void valuetype Point[0...,0...]::.ctor(int32,
                                                                         int32)
    IL_0008:  stfld      valuetype Point[0...,0...] Grid::cells
    IL_000d:  ldarg.0
    IL_000e:  call       instance void Store::.ctor()
    IL_0013:  ret
  } // end of method Grid::.ctor

  .property instance callconv(8) valuetype Point&
          Item(int32,
               int32)
  {
    .get instance valuetype Point& Grid::get_Item(int32,
                                                  int32)
  } // end of property Grid::Item
} // end of class Grid

.class private auto ansi sealed Chooser
       extends [System.Runtime]System.MulticastDelegate
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(object 'object',
                               native int 'method') runtime managed
  {
  } // end of method Chooser::.ctor

  .method public hidebysig newslot virtual 
          instance int32&  Invoke(int32& a,
                                  int32& b) runtime managed
  {
    .param [2]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
  } // end of method Chooser::Invoke

  .method public hidebysig newslot virtual 
          instance class [System.Runtime]System.IAsyncResult 
          BeginInvoke(int32& a,
                      int32& b,
                      class [System.Runtime]System.AsyncCallback callback,
                      object 'object') runtime managed
  {
    .param [2]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
  } // end of method Chooser::BeginInvoke

  .method public hidebysig newslot virtual 
          instance int32&  EndInvoke(int32& a,
                                     int32& b,
                                     class [System.Runtime]System.IAsyncResult result) runtime managed
  {
    .param [2]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
  } // end of method Chooser::EndInvoke

} // end of class Chooser

.class private auto ansi sealed Opener
       extends [System.Runtime]System.MulticastDelegate
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(object 'object',
                               native int 'method') runtime managed
  {
  } // end of method Opener::.ctor

  .method public hidebysig newslot virtual 
          instance void  Invoke(int32& 'at',
                                [out] valuetype Cursor& cursor) runtime managed
  {
  } // end of method Opener::Invoke

  .method public hidebysig newslot virtual 
          instance class [System.Runtime]System.IAsyncResult 
          BeginInvoke(int32& 'at',
                      [out] valuetype Cursor& cursor,
                      class [System.Runtime]System.AsyncCallback callback,
                      object 'object') runtime managed
  {
  } // end of method Opener::BeginInvoke

  .method public hidebysig newslot virtual 
          instance void  EndInvoke(int32& 'at',
                                   [out] valuetype Cursor& cursor,
                                   class [System.Runtime]System.IAsyncResult result) runtime managed
  {
  } // end of method Opener::EndInvoke

} // end of class Opener

.class private auto ansi sealed Mapper`2<byreflike T,byreflike TResult>
       extends [System.Runtime]System.MulticastDelegate
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(object 'object',
                               native int 'method') runtime managed
  {
  } // end of method Mapper`2::.ctor

  .method public hidebysig newslot virtual 
          instance !TResult  Invoke(!T item) runtime managed
  {
  } // end of method Mapper`2::Invoke

  .method public hidebysig newslot virtual 
          instance class [System.Runtime]System.IAsyncResult 
          BeginInvoke(!T item,
                      class [System.Runtime]System.AsyncCallback callback,
                      object 'object') runtime managed
  {
  } // end of method Mapper`2::BeginInvoke

  .method public hidebysig newslot virtual 
          instance !TResult  EndInvoke(class [System.Runtime]System.IAsyncResult result) runtime managed
  {
  } // end of method Mapper`2::EndInvoke

} // end of class Mapper`2

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c' '<>9'
    .field public static class Chooser '<>9__18_0'
    .field public static class Opener '<>9__20_0'
    .field public static class Mapper`2<valuetype Cursor,valuetype Cursor> '<>9__20_1'
    .method private hidebysig specialname rtspecialname static 
            void  .cctor() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void Program/'<>c'::.ctor()
      IL_0005:  stsfld     class Program/'<>c' Program/'<>c'::'<>9'
      IL_000a:  ret
    } // end of method '<>c'::.cctor

    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c'::.ctor

    .method assembly hidebysig instance int32& 
            '<Pointers>b__18_0'(int32& x,
                                int32& y) cil managed
    {
      .param [2]
      .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
      // Code size       9 (0x9)
      .maxstack  8
      IL_0000:  ldarg.1
      IL_0001:  ldarg.1
      IL_0002:  ldind.i4
      IL_0003:  ldarg.2
      IL_0004:  ldind.i4
      IL_0005:  add
      IL_0006:  stind.i4
      IL_0007:  ldarg.1
      IL_0008:  ret
    } // end of method '<>c'::'<Pointers>b__18_0'

    .method assembly hidebysig instance void 
            '<Carriers>b__20_0'(int32& 'at',
                                [out] valuetype Cursor& cursor) cil managed
    {
      // Code size       13 (0xd)
      .maxstack  8
      IL_0000:  ldarg.2
      IL_0001:  ldarg.1
      IL_0002:  newobj     instance void Cursor::.ctor(int32&)
      IL_0007:  stobj      Cursor
      IL_000c:  ret
    } // end of method '<>c'::'<Carriers>b__20_0'

    .method assembly hidebysig instance valuetype Cursor 
            '<Carriers>b__20_1'(valuetype Cursor cursor) cil managed
    {
      // Code size       8 (0x8)
      .maxstack  8
      IL_0000:  ldarg.1
      IL_0001:  ldc.i4.2
      IL_0002:  call       valuetype Cursor Cursor::op_Addition(valuetype Cursor,
                                                                int32)
      IL_0007:  ret
    } // end of method '<>c'::'<Carriers>b__20_1'

  } // end of class '<>c'

  .field private static int32 shared
  .method public hidebysig static int32  Add([in] int32& a,
                                             [in] int32& b) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .param [2]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldind.i4
    IL_0002:  ldarg.1
    IL_0003:  ldind.i4
    IL_0004:  add
    IL_0005:  ret
  } // end of method Program::Add

  .method private hidebysig static int32 
          Read([in] int32& a) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.RequiresLocationAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       11 (0xb)
    .maxstack  2
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.1
    IL_0002:  stloc.0
    IL_0003:  ldloca.s   V_0
    IL_0005:  call       int32 Program::Add(int32&,
                                            int32&)
    IL_000a:  ret
  } // end of method Program::Read

  .method private hidebysig static int32& 
          Larger(int32& a,
                 int32& b) cil managed
  {
    // Code size       10 (0xa)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldind.i4
    IL_0002:  ldarg.1
    IL_0003:  ldind.i4
    IL_0004:  bgt.s      IL_0008

    IL_0006:  ldarg.1
    IL_0007:  ret

    IL_0008:  ldarg.0
    IL_0009:  ret
  } // end of method Program::Larger

  .method private hidebysig static int32& 
          Shared(int32& step) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       19 (0x13)
    .maxstack  8
    IL_0000:  ldsfld     int32 Program::shared
    IL_0005:  ldarg.0
    IL_0006:  ldind.i4
    IL_0007:  add
    IL_0008:  stsfld     int32 Program::shared
    IL_000d:  ldsflda    int32 Program::shared
    IL_0012:  ret
  } // end of method Program::Shared

  .method private hidebysig static int32& 
          Cleared([out] int32& n) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       5 (0x5)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.0
    IL_0002:  stind.i4
    IL_0003:  ldarg.0
    IL_0004:  ret
  } // end of method Program::Cleared

  .method private hidebysig static !!T& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) 
          First<T>(!!T[] items) cil managed
  {
    .param [0]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       10 (0xa)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.0
    IL_0002:  readonly.
    IL_0004:  ldelema    !!T
    IL_0009:  ret
  } // end of method Program::First

  .method private hidebysig static string 
          Show<T>([in] !!T& item) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       21 (0x15)
    .maxstack  1
    .locals init (!!T V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldobj      !!T
    IL_0006:  stloc.0
    IL_0007:  ldloca.s   V_0
    IL_0009:  constrained. !!T
    IL_000f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0014:  ret
  } // end of method Program::Show

  .method private hidebysig static string 
          ShowFirst<T>(!!T[] items) cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.0
    IL_0002:  readonly.
    IL_0004:  ldelema    !!T
    IL_0009:  call       string Program::Show<!!0>(!!0&)
    IL_000e:  ret
  } // end of method Program::ShowFirst

  .method private hidebysig static int32& 
          FieldOf<(IHasField) T>(!!T& holder) cil managed
  {
    // Code size       13 (0xd)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  constrained. !!T
    IL_0007:  callvirt   instance int32& IHasField::get_Field()
    IL_000c:  ret
  } // end of method Program::FieldOf

  .method private hidebysig static void  Swap<byreflike T>(!!T& a,
                                                           !!T& b) cil managed
  {
    // Code size       27 (0x1b)
    .maxstack  2
    .locals init (!!T V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldobj      !!T
    IL_0006:  stloc.0
    IL_0007:  ldarg.0
    IL_0008:  ldarg.1
    IL_0009:  ldobj      !!T
    IL_000e:  stobj      !!T
    IL_0013:  ldarg.1
    IL_0014:  ldloc.0
    IL_0015:  stobj      !!T
    IL_001a:  ret
  } // end of method Program::Swap

  .method private hidebysig static !!T  Blank<byreflike T>() cil managed
  {
    // Code size       10 (0xa)
    .maxstack  1
    .locals init (!!T V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    !!T
    IL_0008:  ldloc.0
    IL_0009:  ret
  } // end of method Program::Blank

  .method private hidebysig static !!T&  Either<byreflike T>(bool first,
                                                             !!T& a,
                                                             !!T& b) cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brtrue.s   IL_0005

    IL_0003:  ldarg.2
    IL_0004:  ret

    IL_0005:  ldarg.1
    IL_0006:  ret
  } // end of method Program::Either

  .method private hidebysig static void  Bump(valuetype Point& point) cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Point::Move()
    IL_0006:  ret
  } // end of method Program::Bump

  .method private hidebysig static int32 
          Count<valuetype byreflike .ctor (ICounter, [System.Runtime]System.IDisposable, [System.Runtime]System.ValueType) T>(!!T counter) cil managed
  {
    // Code size       72 (0x48)
    .maxstack  3
    .locals init (int32 V_0,
             int32 V_1)
    .try
    {
      IL_0000:  ldc.i4.5
      IL_0001:  stloc.0
      IL_0002:  ldarga.s   counter
      IL_0004:  ldloca.s   V_0
      IL_0006:  newobj     instance void Cursor::.ctor(int32&)
      IL_000b:  constrained. !!T
      IL_0011:  callvirt   instance void ICounter::Absorb(valuetype Cursor)
      IL_0016:  ldarga.s   counter
      IL_0018:  constrained. !!T
      IL_001e:  callvirt   instance int32& ICounter::get_Slot()
      IL_0023:  dup
      IL_0024:  ldind.i4
      IL_0025:  ldc.i4.2
      IL_0026:  mul
      IL_0027:  stind.i4
      IL_0028:  ldarga.s   counter
      IL_002a:  constrained. !!T
      IL_0030:  callvirt   instance int32 ICounter::Next()
      IL_0035:  stloc.1
      IL_0036:  leave.s    IL_0046

    }  // end .try
    finally
    {
      IL_0038:  ldarga.s   counter
      IL_003a:  constrained. !!T
      IL_0040:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_0045:  endfinally
    }  // end handler
    IL_0046:  ldloc.1
    IL_0047:  ret
  } // end of method Program::Count

  .method private hidebysig static int32& 
          Through(int32[] items) cil managed
  {
    // Code size       55 (0x37)
    .maxstack  3
    .locals init (int32 V_0,
             valuetype Cursor V_1,
             valuetype Cursor V_2)
    IL_0000:  ldc.i4.2
    IL_0001:  stloc.0
    IL_0002:  ldloca.s   V_0
    IL_0004:  newobj     instance void Cursor::.ctor(int32&)
    IL_0009:  stloc.1
    IL_000a:  ldloca.s   V_1
    IL_000c:  call       instance int32 Cursor::Next()
    IL_0011:  pop
    IL_0012:  ldloca.s   V_2
    IL_0014:  ldarg.0
    IL_0015:  ldc.i4.1
    IL_0016:  call       instance void Cursor::.ctor(int32[],
                                                     int32)
    IL_001b:  ldloca.s   V_2
    IL_001d:  ldloc.1
    IL_001e:  call       instance void Cursor::Absorb(valuetype Cursor)
    IL_0023:  ldloca.s   V_0
    IL_0025:  call       int32& Program::Shared(int32&)
    IL_002a:  dup
    IL_002b:  ldind.i4
    IL_002c:  ldc.i4.1
    IL_002d:  add
    IL_002e:  stind.i4
    IL_002f:  ldloca.s   V_2
    IL_0031:  call       instance int32& Cursor::get_Slot()
    IL_0036:  ret
  } // end of method Program::Through

  .method private hidebysig static valuetype Cursor 
          Guarded(class Store store,
                  int32 index) cil managed
  {
    // Code size       90 (0x5a)
    .maxstack  3
    .locals init (valuetype Cursor V_0,
             valuetype Cursor V_1)
    IL_0000:  call       valuetype Cursor Cursor::Make()
    IL_0005:  stloc.0
    .try
    {
      .try
      {
        IL_0006:  ldarg.0
        IL_0007:  ldarg.1
        IL_0008:  ldloca.s   V_0
        IL_000a:  callvirt   instance bool Store::TryOpen(int32,
                                                          valuetype Cursor&)
        IL_000f:  brtrue.s   IL_0017

        IL_0011:  newobj     instance void [System.Runtime]System.InvalidOperationException::.ctor()
        IL_0016:  throw

        IL_0017:  ldloc.0
        IL_0018:  stloc.1
        IL_0019:  leave.s    IL_0058

      }  // end .try
      filter
      {
        IL_001b:  isinst     [System.Runtime]System.IndexOutOfRangeException
        IL_0020:  dup
        IL_0021:  brtrue.s   IL_0027

        IL_0023:  pop
        IL_0024:  ldc.i4.0
        IL_0025:  br.s       IL_0034

        IL_0027:  pop
        IL_0028:  ldarg.0
        IL_0029:  ldc.i4.0
        IL_002a:  ldloca.s   V_0
        IL_002c:  callvirt   instance bool Store::TryOpen(int32,
                                                          valuetype Cursor&)
        IL_0031:  ldc.i4.0
        IL_0032:  cgt.un
        IL_0034:  endfilter
      }  // end filter
      {  // handler
        IL_0036:  pop
        IL_0037:  ldloc.0
        IL_0038:  ldc.i4.1
        IL_0039:  call       valuetype Cursor Cursor::op_Addition(valuetype Cursor,
                                                                  int32)
        IL_003e:  stloc.1
        IL_003f:  leave.s    IL_0058

      }  // end handler
    }  // end .try
    finally
    {
      IL_0041:  ldstr      "opened "
      IL_0046:  ldarga.s   index
      IL_0048:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_004d:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_0052:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0057:  endfinally
    }  // end handler
    IL_0058:  ldloc.1
    IL_0059:  ret
  } // end of method Program::Guarded

  .method private hidebysig static valuetype Cursor 
          Choose(int32 way,
                 int32& n,
                 valuetype Cursor other) cil managed
  {
    // Code size       41 (0x29)
    .maxstack  2
    .locals init (valuetype Cursor V_0,
             valuetype Cursor V_1)
    IL_0000:  ldarg.0
    IL_0001:  brfalse.s  IL_0009

    IL_0003:  ldarg.0
    IL_0004:  ldc.i4.1
    IL_0005:  beq.s      IL_0012

    IL_0007:  br.s       IL_0021

    IL_0009:  ldarg.1
    IL_000a:  newobj     instance void Cursor::.ctor(int32&)
    IL_000f:  stloc.0
    IL_0010:  br.s       IL_0027

    IL_0012:  ldarg.2
    IL_0013:  stloc.1
    IL_0014:  ldloca.s   V_1
    IL_0016:  ldc.i4.s   9
    IL_0018:  stfld      int32 Cursor::Steps
    IL_001d:  ldloc.1
    IL_001e:  stloc.0
    IL_001f:  br.s       IL_0027

    IL_0021:  call       valuetype Cursor Cursor::Make()
    IL_0026:  stloc.0
    IL_0027:  ldloc.0
    IL_0028:  ret
  } // end of method Program::Choose

  .method private hidebysig static void  Pointers() cil managed
  {
    // Code size       267 (0x10b)
    .maxstack  4
    .locals init (int32 V_0,
             int32 V_1,
             int32[] V_2,
             int32 V_3,
             valuetype Walker V_4,
             valuetype Walker V_5)
    IL_0000:  ldc.i4.1
    IL_0001:  stloc.0
    IL_0002:  ldc.i4.2
    IL_0003:  stloc.1
    IL_0004:  ldloca.s   V_0
    IL_0006:  ldloca.s   V_1
    IL_0008:  call       int32& Program::Larger(int32&,
                                                int32&)
    IL_000d:  dup
    IL_000e:  ldind.i4
    IL_000f:  ldc.i4.s   10
    IL_0011:  add
    IL_0012:  stind.i4
    IL_0013:  ldloca.s   V_0
    IL_0015:  call       int32& Program::Cleared(int32&)
    IL_001a:  ldloca.s   V_1
    IL_001c:  call       int32& Program::Larger(int32&,
                                                int32&)
    IL_0021:  dup
    IL_0022:  ldind.i4
    IL_0023:  ldc.i4.1
    IL_0024:  add
    IL_0025:  stind.i4
    IL_0026:  ldc.i4.5
    IL_0027:  newarr     [System.Runtime]System.String
    IL_002c:  dup
    IL_002d:  ldc.i4.0
    IL_002e:  ldloca.s   V_0
    IL_0030:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0035:  stelem.ref
    IL_0036:  dup
    IL_0037:  ldc.i4.1
    IL_0038:  ldstr      " "
    IL_003d:  stelem.ref
    IL_003e:  dup
    IL_003f:  ldc.i4.2
    IL_0040:  ldloca.s   V_1
    IL_0042:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0047:  stelem.ref
    IL_0048:  dup
    IL_0049:  ldc.i4.3
    IL_004a:  ldstr      " "
    IL_004f:  stelem.ref
    IL_0050:  dup
    IL_0051:  ldc.i4.4
    IL_0052:  ldloca.s   V_1
    IL_0054:  call       int32 Program::Read(int32&)
    IL_0059:  stloc.3
    IL_005a:  ldloca.s   V_3
    IL_005c:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0061:  stelem.ref
    IL_0062:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0067:  call       void [System.Console]System.Console::WriteLine(string)
    IL_006c:  ldc.i4.3
    IL_006d:  newarr     [System.Runtime]System.Int32
    IL_0072:  dup
    IL_0073:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=12' '<PrivateImplementationDetails>'::'4636993D3E1DA4E9D6B8F87B79E8F7C6D018580D52661950EABC3845C5897A4D'
    IL_0078:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_007d:  stloc.2
    IL_007e:  ldloc.2
    IL_007f:  call       int32& Program::Through(int32[])
    IL_0084:  dup
    IL_0085:  ldind.i4
    IL_0086:  ldc.i4.s   10
    IL_0088:  mul
    IL_0089:  stind.i4
    IL_008a:  ldloc.2
    IL_008b:  newobj     instance void Walker::.ctor(int32[])
    IL_0090:  stloc.s    V_5
    IL_0092:  ldloca.s   V_5
    IL_0094:  call       instance valuetype Walker Walker::GetEnumerator()
    IL_0099:  stloc.s    V_4
    IL_009b:  br.s       IL_00a9

    IL_009d:  ldloca.s   V_4
    IL_009f:  call       instance int32& Walker::get_Current()
    IL_00a4:  dup
    IL_00a5:  ldind.i4
    IL_00a6:  ldc.i4.1
    IL_00a7:  add
    IL_00a8:  stind.i4
    IL_00a9:  ldloca.s   V_4
    IL_00ab:  call       instance bool Walker::MoveNext()
    IL_00b0:  brtrue.s   IL_009d

    IL_00b2:  ldloc.2
    IL_00b3:  ldc.i4.1
    IL_00b4:  ldelema    [System.Runtime]System.Int32
    IL_00b9:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00be:  ldstr      " "
    IL_00c3:  ldsflda    int32 Program::shared
    IL_00c8:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00cd:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_00d2:  call       void [System.Console]System.Console::WriteLine(string)
    IL_00d7:  ldsfld     class Chooser Program/'<>c'::'<>9__18_0'
    IL_00dc:  dup
    IL_00dd:  brtrue.s   IL_00f6

    IL_00df:  pop
    IL_00e0:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_00e5:  ldftn      instance int32& Program/'<>c'::'<Pointers>b__18_0'(int32&,
                                                                            int32&)
    IL_00eb:  newobj     instance void Chooser::.ctor(object,
                                                      native int)
    IL_00f0:  dup
    IL_00f1:  stsfld     class Chooser Program/'<>c'::'<>9__18_0'
    IL_00f6:  ldloca.s   V_0
    IL_00f8:  ldloca.s   V_1
    IL_00fa:  callvirt   instance int32& Chooser::Invoke(int32&,
                                                         int32&)
    IL_00ff:  dup
    IL_0100:  ldind.i4
    IL_0101:  ldc.i4.1
    IL_0102:  add
    IL_0103:  stind.i4
    IL_0104:  ldloc.0
    IL_0105:  call       void [System.Console]System.Console::WriteLine(int32)
    IL_010a:  ret
  } // end of method Program::Pointers

  .method private hidebysig static void  ReadOnly() cil managed
  {
    // Code size       414 (0x19e)
    .maxstack  5
    .locals init (object[] V_0,
             object& V_1,
             class Grid V_2,
             valuetype Point& V_3,
             valuetype Money V_4,
             valuetype View`1<valuetype Money> V_5,
             object[] V_6,
             int32 V_7,
             valuetype Point V_8,
             int32 V_9,
             valuetype Money V_10,
             valuetype View`1<valuetype Money> V_11,
             valuetype Cursor V_12,
             valuetype Cursor V_13,
             valuetype Cursor V_14)
    IL_0000:  ldc.i4.1
    IL_0001:  newarr     [System.Runtime]System.String
    IL_0006:  dup
    IL_0007:  ldc.i4.0
    IL_0008:  ldstr      "text"
    IL_000d:  stelem.ref
    IL_000e:  stloc.s    V_6
    IL_0010:  ldloc.s    V_6
    IL_0012:  stloc.0
    IL_0013:  ldloc.0
    IL_0014:  call       !!0& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) Program::First<object>(!!0[])
    IL_0019:  stloc.1
    IL_001a:  ldc.i4.5
    IL_001b:  newarr     [System.Runtime]System.String
    IL_0020:  dup
    IL_0021:  ldc.i4.0
    IL_0022:  ldloc.1
    IL_0023:  ldind.ref
    IL_0024:  dup
    IL_0025:  brtrue.s   IL_002b

    IL_0027:  pop
    IL_0028:  ldnull
    IL_0029:  br.s       IL_0030

    IL_002b:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0030:  stelem.ref
    IL_0031:  dup
    IL_0032:  ldc.i4.1
    IL_0033:  ldstr      " "
    IL_0038:  stelem.ref
    IL_0039:  dup
    IL_003a:  ldc.i4.2
    IL_003b:  ldloc.0
    IL_003c:  call       string Program::ShowFirst<object>(!!0[])
    IL_0041:  stelem.ref
    IL_0042:  dup
    IL_0043:  ldc.i4.3
    IL_0044:  ldstr      " "
    IL_0049:  stelem.ref
    IL_004a:  dup
    IL_004b:  ldc.i4.4
    IL_004c:  ldloc.0
    IL_004d:  ldc.i4.0
    IL_004e:  readonly.
    IL_0050:  ldelema    [System.Runtime]System.Object
    IL_0055:  call       string Program::Show<object>(!!0&)
    IL_005a:  stelem.ref
    IL_005b:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0060:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0065:  newobj     instance void Grid::.ctor()
    IL_006a:  stloc.2
    IL_006b:  ldloc.2
    IL_006c:  ldc.i4.1
    IL_006d:  ldc.i4.0
    IL_006e:  callvirt   instance valuetype Point& Grid::get_Item(int32,
                                                                  int32)
    IL_0073:  call       void Program::Bump(valuetype Point&)
    IL_0078:  ldloc.2
    IL_0079:  ldc.i4.1
    IL_007a:  ldc.i4.0
    IL_007b:  callvirt   instance valuetype Point& Grid::get_Item(int32,
                                                                  int32)
    IL_0080:  call       int32& Program::FieldOf<valuetype Point>(!!0&)
    IL_0085:  ldc.i4.4
    IL_0086:  stind.i4
    IL_0087:  ldloc.2
    IL_0088:  ldc.i4.2
    IL_0089:  stloc.s    V_7
    IL_008b:  ldloca.s   V_7
    IL_008d:  callvirt   instance valuetype Point& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) Store::Peek(int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute))
    IL_0092:  stloc.3
    IL_0093:  ldloc.3
    IL_0094:  ldobj      Point
    IL_0099:  stloc.s    V_8
    IL_009b:  ldloca.s   V_8
    IL_009d:  call       instance void Point::Move()
    IL_00a2:  ldloc.3
    IL_00a3:  call       instance int32 Point::Sum()
    IL_00a8:  stloc.s    V_9
    IL_00aa:  ldloca.s   V_9
    IL_00ac:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00b1:  ldstr      " "
    IL_00b6:  ldloc.3
    IL_00b7:  call       instance int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) Point::get_Left()
    IL_00bc:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00c1:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_00c6:  call       void [System.Console]System.Console::WriteLine(string)
    IL_00cb:  ldc.i4.s   21
    IL_00cd:  conv.i8
    IL_00ce:  newobj     instance void Money::.ctor(int64)
    IL_00d3:  stloc.s    V_10
    IL_00d5:  ldloca.s   V_10
    IL_00d7:  call       instance valuetype Money Money::Twice()
    IL_00dc:  stloc.s    V_4
    IL_00de:  ldloca.s   V_4
    IL_00e0:  newobj     instance void valuetype View`1<valuetype Money>::.ctor(!0&)
    IL_00e5:  stloc.s    V_11
    IL_00e7:  ldloca.s   V_11
    IL_00e9:  ldc.i4.3
    IL_00ea:  call       instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) valuetype View`1<valuetype Money>::set_Tag(int32)
    IL_00ef:  ldloca.s   V_11
    IL_00f1:  call       valuetype Cursor Cursor::Make()
    IL_00f6:  call       instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) valuetype View`1<valuetype Money>::set_Extra(valuetype Cursor)
    IL_00fb:  ldloc.s    V_11
    IL_00fd:  stloc.s    V_5
    IL_00ff:  ldc.i4.5
    IL_0100:  newarr     [System.Runtime]System.String
    IL_0105:  dup
    IL_0106:  ldc.i4.0
    IL_0107:  ldloca.s   V_5
    IL_0109:  call       instance string valuetype View`1<valuetype Money>::Describe()
    IL_010e:  stelem.ref
    IL_010f:  dup
    IL_0110:  ldc.i4.1
    IL_0111:  ldstr      " "
    IL_0116:  stelem.ref
    IL_0117:  dup
    IL_0118:  ldc.i4.2
    IL_0119:  ldloca.s   V_5
    IL_011b:  call       instance !0& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) valuetype View`1<valuetype Money>::get_Item()
    IL_0120:  call       instance valuetype Money Money::Twice()
    IL_0125:  stloc.s    V_10
    IL_0127:  ldloca.s   V_10
    IL_0129:  ldflda     int64 Money::Cents
    IL_012e:  call       instance string [System.Runtime]System.Int64::ToString()
    IL_0133:  stelem.ref
    IL_0134:  dup
    IL_0135:  ldc.i4.3
    IL_0136:  ldstr      " "
    IL_013b:  stelem.ref
    IL_013c:  dup
    IL_013d:  ldc.i4.4
    IL_013e:  ldloca.s   V_5
    IL_0140:  call       instance valuetype Cursor valuetype View`1<valuetype Money>::get_Extra()
    IL_0145:  stloc.s    V_12
    IL_0147:  ldloca.s   V_12
    IL_0149:  constrained. Cursor
    IL_014f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0154:  stelem.ref
    IL_0155:  call       string [System.Runtime]System.String::Concat(string[])
    IL_015a:  call       void [System.Console]System.Console::WriteLine(string)
    IL_015f:  ldloc.2
    IL_0160:  ldc.i4.2
    IL_0161:  call       valuetype Cursor Program::Guarded(class Store,
                                                           int32)
    IL_0166:  stloc.s    V_13
    IL_0168:  ldloca.s   V_13
    IL_016a:  call       instance int32 Cursor::Next()
    IL_016f:  stloc.s    V_9
    IL_0171:  ldloca.s   V_9
    IL_0173:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0178:  ldstr      " "
    IL_017d:  ldloc.2
    IL_017e:  ldc.i4.s   9
    IL_0180:  call       valuetype Cursor Program::Guarded(class Store,
                                                           int32)
    IL_0185:  stloc.s    V_14
    IL_0187:  ldloca.s   V_14
    IL_0189:  ldflda     int32 Cursor::Steps
    IL_018e:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0193:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0198:  call       void [System.Console]System.Console::WriteLine(string)
    IL_019d:  ret
  } // end of method Program::ReadOnly

  .method private hidebysig static void  Carriers() cil managed
  {
    // Code size       422 (0x1a6)
    .maxstack  5
    .locals init (int32 V_0,
             int32 V_1,
             valuetype Cursor V_2,
             valuetype Cursor V_3,
             valuetype Two`1<valuetype Cursor> V_4,
             valuetype Cursor V_5,
             int32 V_6,
             valuetype Two`1<valuetype Cursor> V_7,
             valuetype Cursor V_8,
             valuetype Cursor V_9,
             valuetype Two`1<int32> V_10,
             valuetype Cursor V_11)
    IL_0000:  ldc.i4.1
    IL_0001:  stloc.0
    IL_0002:  ldc.i4.2
    IL_0003:  stloc.1
    IL_0004:  ldloca.s   V_0
    IL_0006:  newobj     instance void Cursor::.ctor(int32&)
    IL_000b:  stloc.2
    IL_000c:  ldloca.s   V_1
    IL_000e:  newobj     instance void Cursor::.ctor(int32&)
    IL_0013:  stloc.3
    IL_0014:  ldloca.s   V_2
    IL_0016:  ldloca.s   V_3
    IL_0018:  call       void Program::Swap<valuetype Cursor>(!!0&,
                                                              !!0&)
    IL_001d:  ldloca.s   V_0
    IL_001f:  ldloca.s   V_1
    IL_0021:  call       void Program::Swap<int32>(!!0&,
                                                   !!0&)
    IL_0026:  ldc.i4.0
    IL_0027:  ldloca.s   V_2
    IL_0029:  ldloca.s   V_3
    IL_002b:  call       !!0& Program::Either<valuetype Cursor>(bool,
                                                                !!0&,
                                                                !!0&)
    IL_0030:  call       instance int32 Cursor::Next()
    IL_0035:  pop
    IL_0036:  ldc.i4.5
    IL_0037:  newarr     [System.Runtime]System.String
    IL_003c:  dup
    IL_003d:  ldc.i4.0
    IL_003e:  ldloca.s   V_0
    IL_0040:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0045:  stelem.ref
    IL_0046:  dup
    IL_0047:  ldc.i4.1
    IL_0048:  ldstr      " "
    IL_004d:  stelem.ref
    IL_004e:  dup
    IL_004f:  ldc.i4.2
    IL_0050:  ldloca.s   V_1
    IL_0052:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0057:  stelem.ref
    IL_0058:  dup
    IL_0059:  ldc.i4.3
    IL_005a:  ldstr      " "
    IL_005f:  stelem.ref
    IL_0060:  dup
    IL_0061:  ldc.i4.4
    IL_0062:  ldloc.2
    IL_0063:  call       int32 Program::Count<valuetype Cursor>(!!0)
    IL_0068:  stloc.s    V_6
    IL_006a:  ldloca.s   V_6
    IL_006c:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0071:  stelem.ref
    IL_0072:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0077:  call       void [System.Console]System.Console::WriteLine(string)
    IL_007c:  ldloca.s   V_4
    IL_007e:  ldloc.2
    IL_007f:  call       !!0 Program::Blank<valuetype Cursor>()
    IL_0084:  call       instance void valuetype Two`1<valuetype Cursor>::.ctor(!0,
                                                                                !0)
    IL_0089:  ldloca.s   V_4
    IL_008b:  ldc.i4.0
    IL_008c:  call       instance !0& valuetype Two`1<valuetype Cursor>::Pick(bool)
    IL_0091:  ldloc.3
    IL_0092:  call       instance void Cursor::Follow(valuetype Cursor)
    IL_0097:  ldloc.s    V_4
    IL_0099:  stloc.s    V_7
    IL_009b:  ldloca.s   V_7
    IL_009d:  ldloca.s   V_8
    IL_009f:  ldloca.s   V_9
    IL_00a1:  call       instance void valuetype Two`1<valuetype Cursor>::Deconstruct(!0&,
                                                                                      !0&)
    IL_00a6:  ldloc.s    V_8
    IL_00a8:  stloc.2
    IL_00a9:  ldloc.s    V_9
    IL_00ab:  stloc.3
    IL_00ac:  ldc.i4.5
    IL_00ad:  newarr     [System.Runtime]System.String
    IL_00b2:  dup
    IL_00b3:  ldc.i4.0
    IL_00b4:  ldloca.s   V_2
    IL_00b6:  constrained. Cursor
    IL_00bc:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_00c1:  stelem.ref
    IL_00c2:  dup
    IL_00c3:  ldc.i4.1
    IL_00c4:  ldstr      ", "
    IL_00c9:  stelem.ref
    IL_00ca:  dup
    IL_00cb:  ldc.i4.2
    IL_00cc:  ldloca.s   V_3
    IL_00ce:  constrained. Cursor
    IL_00d4:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_00d9:  stelem.ref
    IL_00da:  dup
    IL_00db:  ldc.i4.3
    IL_00dc:  ldstr      ", "
    IL_00e1:  stelem.ref
    IL_00e2:  dup
    IL_00e3:  ldc.i4.4
    IL_00e4:  ldc.i4.5
    IL_00e5:  ldc.i4.6
    IL_00e6:  newobj     instance void valuetype Two`1<int32>::.ctor(!0,
                                                                     !0)
    IL_00eb:  stloc.s    V_10
    IL_00ed:  ldloca.s   V_10
    IL_00ef:  ldflda     !0 valuetype Two`1<int32>::Second
    IL_00f4:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00f9:  stelem.ref
    IL_00fa:  call       string [System.Runtime]System.String::Concat(string[])
    IL_00ff:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0104:  ldsfld     class Opener Program/'<>c'::'<>9__20_0'
    IL_0109:  dup
    IL_010a:  brtrue.s   IL_0123

    IL_010c:  pop
    IL_010d:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0112:  ldftn      instance void Program/'<>c'::'<Carriers>b__20_0'(int32&,
                                                                          valuetype Cursor&)
    IL_0118:  newobj     instance void Opener::.ctor(object,
                                                     native int)
    IL_011d:  dup
    IL_011e:  stsfld     class Opener Program/'<>c'::'<>9__20_0'
    IL_0123:  ldloca.s   V_0
    IL_0125:  ldloca.s   V_5
    IL_0127:  callvirt   instance void Opener::Invoke(int32&,
                                                      valuetype Cursor&)
    IL_012c:  ldsfld     class Mapper`2<valuetype Cursor,valuetype Cursor> Program/'<>c'::'<>9__20_1'
    IL_0131:  dup
    IL_0132:  brtrue.s   IL_014b

    IL_0134:  pop
    IL_0135:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_013a:  ldftn      instance valuetype Cursor Program/'<>c'::'<Carriers>b__20_1'(valuetype Cursor)
    IL_0140:  newobj     instance void class Mapper`2<valuetype Cursor,valuetype Cursor>::.ctor(object,
                                                                                                native int)
    IL_0145:  dup
    IL_0146:  stsfld     class Mapper`2<valuetype Cursor,valuetype Cursor> Program/'<>c'::'<>9__20_1'
    IL_014b:  ldloc.s    V_5
    IL_014d:  callvirt   instance !1 class Mapper`2<valuetype Cursor,valuetype Cursor>::Invoke(!0)
    IL_0152:  stloc.s    V_11
    IL_0154:  ldloca.s   V_11
    IL_0156:  ldflda     int32 Cursor::Steps
    IL_015b:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0160:  ldstr      " "
    IL_0165:  ldc.i4.1
    IL_0166:  ldloca.s   V_1
    IL_0168:  ldloc.s    V_5
    IL_016a:  call       valuetype Cursor Program::Choose(int32,
                                                          int32&,
                                                          valuetype Cursor)
    IL_016f:  stloc.s    V_11
    IL_0171:  ldloca.s   V_11
    IL_0173:  ldflda     int32 Cursor::Steps
    IL_0178:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_017d:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0182:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0187:  ldloca.s   V_5
    IL_0189:  call       instance void Cursor::Reset()
    .try
    {
      IL_018e:  ldloca.s   V_5
      IL_0190:  call       instance int32 Cursor::Next()
      IL_0195:  pop
      IL_0196:  leave.s    IL_01a5

    }  // end .try
    catch [System.Runtime]System.NullReferenceException 
    {
      IL_0198:  pop
      IL_0199:  ldstr      "null"
      IL_019e:  call       void [System.Console]System.Console::WriteLine(string)
      IL_01a3:  leave.s    IL_01a5

    }  // end handler
    IL_01a5:  ret
  } // end of method Program::Carriers

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       16 (0x10)
    .maxstack  8
    IL_0000:  call       void Program::Pointers()
    IL_0005:  call       void Program::ReadOnly()
    IL_000a:  call       void Program::Carriers()
    IL_000f:  ret
  } // end of method Program::Main

  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldc.i4.s   100
    IL_0002:  stsfld     int32 Program::shared
    IL_0007:  ret
  } // end of method Program::.cctor

} // end of class Program

.class private auto ansi sealed '<PrivateImplementationDetails>'
       extends [System.Runtime]System.Object
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .class explicit ansi sealed nested assembly '__StaticArrayInitTypeSize=12'
         extends [System.Runtime]System.ValueType
  {
    .pack 1
    .size 12
  } // end of class '__StaticArrayInitTypeSize=12'

  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=12' '4636993D3E1DA4E9D6B8F87B79E8F7C6D018580D52661950EABC3845C5897A4D' at I_000043A8
} // end of class '<PrivateImplementationDetails>'


// =============================================================

.data cil I_000043A8 = bytearray (
                 01 00 00 00 02 00 00 00 03 00 00 00) 
// *********** DISASSEMBLY COMPLETE ***********************
