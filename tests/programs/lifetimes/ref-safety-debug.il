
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
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 07 01 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'ref-safety.dll'
// MVID: {8bd9d246-7f91-4340-94df-8658c656f1d4}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7fb9b6850000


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
    // Code size       16 (0x10)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldc.i4.0
    IL_0003:  stfld      int32 Cursor::Steps
    IL_0008:  ldarg.0
    IL_0009:  ldarg.1
    IL_000a:  stfld      int32& Cursor::At
    IL_000f:  ret
  } // end of method Cursor::.ctor

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(int32[] items,
                               int32 index) cil managed
  {
    // Code size       23 (0x17)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  ldarg.2
    IL_0003:  ldelema    [System.Runtime]System.Int32
    IL_0008:  call       instance void Cursor::.ctor(int32&)
    IL_000d:  nop
    IL_000e:  nop
    IL_000f:  ldarg.0
    IL_0010:  ldarg.2
    IL_0011:  stfld      int32 Cursor::Steps
    IL_0016:  ret
  } // end of method Cursor::.ctor

  .method public hidebysig newslot virtual final 
          instance int32  Next() cil managed
  {
    // Code size       39 (0x27)
    .maxstack  3
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldarg.0
    IL_0003:  ldfld      int32 Cursor::Steps
    IL_0008:  ldc.i4.1
    IL_0009:  add
    IL_000a:  stfld      int32 Cursor::Steps
    IL_000f:  ldarg.0
    IL_0010:  ldfld      int32& Cursor::At
    IL_0015:  ldarg.0
    IL_0016:  ldfld      int32& Cursor::At
    IL_001b:  ldind.i4
    IL_001c:  ldc.i4.1
    IL_001d:  add
    IL_001e:  stloc.0
    IL_001f:  ldloc.0
    IL_0020:  stind.i4
    IL_0021:  ldloc.0
    IL_0022:  stloc.1
    IL_0023:  br.s       IL_0025

    IL_0025:  ldloc.1
    IL_0026:  ret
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
    // Code size       24 (0x18)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldfld      int32& Cursor::At
    IL_0007:  ldarg.0
    IL_0008:  ldfld      int32& Cursor::At
    IL_000d:  ldind.i4
    IL_000e:  ldarg.1
    IL_000f:  ldfld      int32& Cursor::At
    IL_0014:  ldind.i4
    IL_0015:  add
    IL_0016:  stind.i4
    IL_0017:  ret
  } // end of method Cursor::Absorb

  .method public hidebysig instance void 
          Follow(valuetype Cursor other) cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldarga.s   other
    IL_0004:  ldfld      int32& Cursor::At
    IL_0009:  stfld      int32& Cursor::At
    IL_000e:  ret
  } // end of method Cursor::Follow

  .method public hidebysig instance void 
          Reset() cil managed
  {
    // Code size       9 (0x9)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  initobj    Cursor
    IL_0008:  ret
  } // end of method Cursor::Reset

  .method public hidebysig newslot virtual final 
          instance void  Dispose() cil managed
  {
    // Code size       29 (0x1d)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldstr      "disposed after "
    IL_0006:  ldarg.0
    IL_0007:  ldflda     int32 Cursor::Steps
    IL_000c:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0011:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0016:  call       void [System.Console]System.Console::WriteLine(string)
    IL_001b:  nop
    IL_001c:  ret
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
    // Code size       19 (0x13)
    .maxstack  3
    .locals init (valuetype Cursor V_0)
    IL_0000:  nop
    IL_0001:  ldarga.s   a
    IL_0003:  ldflda     int32 Cursor::Steps
    IL_0008:  dup
    IL_0009:  ldind.i4
    IL_000a:  ldarg.1
    IL_000b:  add
    IL_000c:  stind.i4
    IL_000d:  ldarg.0
    IL_000e:  stloc.0
    IL_000f:  br.s       IL_0011

    IL_0011:  ldloc.0
    IL_0012:  ret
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
  .custom instance void [System.Runtime]System.Diagnostics.DebuggerBrowsableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggerBrowsableState) = ( 01 00 00 00 00 00 00 00 ) 
  .field private initonly valuetype Cursor '<Extra>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.Diagnostics.DebuggerBrowsableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggerBrowsableState) = ( 01 00 00 00 00 00 00 00 ) 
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
    // Code size       28 (0x1c)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldc.i4.0
    IL_0003:  stfld      int32 valuetype View`1<!T>::'<Tag>k__BackingField'
    IL_0008:  ldarg.0
    IL_0009:  ldflda     valuetype Cursor valuetype View`1<!T>::'<Extra>k__BackingField'
    IL_000e:  initobj    Cursor
    IL_0014:  ldarg.0
    IL_0015:  ldarg.1
    IL_0016:  stfld      !0& valuetype View`1<!T>::item
    IL_001b:  ret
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
    // Code size       16 (0x10)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldarg.1
    IL_0003:  stfld      !0 valuetype Two`1<!T>::First
    IL_0008:  ldarg.0
    IL_0009:  ldarg.2
    IL_000a:  stfld      !0 valuetype Two`1<!T>::Second
    IL_000f:  ret
  } // end of method Two`1::.ctor

  .method public hidebysig instance !T&  Pick(bool first) cil managed
  {
    .custom instance void [System.Runtime]System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       18 (0x12)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  brtrue.s   IL_000b

    IL_0003:  ldarg.0
    IL_0004:  ldflda     !0 valuetype Two`1<!T>::Second
    IL_0009:  br.s       IL_0011

    IL_000b:  ldarg.0
    IL_000c:  ldflda     !0 valuetype Two`1<!T>::First
    IL_0011:  ret
  } // end of method Two`1::Pick

  .method public hidebysig instance void 
          Deconstruct([out] !T& first,
                      [out] !T& second) cil managed
  {
    // Code size       26 (0x1a)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.1
    IL_0002:  ldarg.0
    IL_0003:  ldfld      !0 valuetype Two`1<!T>::First
    IL_0008:  stobj      !T
    IL_000d:  ldarg.2
    IL_000e:  ldarg.0
    IL_000f:  ldfld      !0 valuetype Two`1<!T>::Second
    IL_0014:  stobj      !T
    IL_0019:  ret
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
    // Code size       16 (0x10)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldarg.0
    IL_0003:  ldfld      int32 Point::X
    IL_0008:  ldc.i4.1
    IL_0009:  add
    IL_000a:  stfld      int32 Point::X
    IL_000f:  ret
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
    // Code size       9 (0x9)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldarg.1
    IL_0003:  stfld      int64 Money::Cents
    IL_0008:  ret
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
    // Code size       16 (0x10)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldarg.1
    IL_0003:  stfld      int32[] Walker::items
    IL_0008:  ldarg.0
    IL_0009:  ldc.i4.m1
    IL_000a:  stfld      int32 Walker::index
    IL_000f:  ret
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
    // Code size       14 (0xe)
    .maxstack  1
    .locals init (bool V_0)
    IL_0000:  nop
    IL_0001:  ldarg.2
    IL_0002:  initobj    Cursor
    IL_0008:  ldc.i4.0
    IL_0009:  stloc.0
    IL_000a:  br.s       IL_000c

    IL_000c:  ldloc.0
    IL_000d:  ret
  } // end of method Store::TryOpen

  .method family hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  nop
    IL_0007:  ret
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
    // Code size       40 (0x28)
    .maxstack  5
    .locals init (bool V_0)
    IL_0000:  nop
    IL_0001:  ldarg.2
    IL_0002:  ldarg.0
    IL_0003:  ldfld      valuetype Point[0...,0...] Grid::cells
    IL_0008:  ldarg.1
    IL_0009:  ldc.i4.2
    IL_000a:  div
    IL_000b:  ldarg.1
    IL_000c:  ldc.i4.2
    IL_000d:  rem
    IL_000e:  call       instance valuetype Point& valuetype Point[0...,0...]::Address(int32,
                                                                                       int32)
    IL_0013:  call       instance int32& Point::get_Field()
    IL_0018:  newobj     instance void Cursor::.ctor(int32&)
    IL_001d:  stobj      Cursor
    IL_0022:  ldc.i4.1
    IL_0023:  stloc.0
    IL_0024:  br.s       IL_0026

    IL_0026:  ldloc.0
    IL_0027:  ret
  } // end of method Grid::TryOpen

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       21 (0x15)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.2
    IL_0002:  ldc.i4.2
    IL_0003:  newobj     instance void valuetype Point[0...,0...]::.ctor(int32,
                                                                         int32)
    IL_0008:  stfld      valuetype Point[0...,0...] Grid::cells
    IL_000d:  ldarg.0
    IL_000e:  call       instance void Store::.ctor()
    IL_0013:  nop
    IL_0014:  ret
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
      // Code size       8 (0x8)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  nop
      IL_0007:  ret
    } // end of method '<>c'::.ctor

    .method assembly hidebysig instance int32& 
            '<Pointers>b__18_0'(int32& x,
                                int32& y) cil managed
    {
      .param [2]
      .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
      // Code size       14 (0xe)
      .maxstack  3
      .locals init (int32& V_0)
      IL_0000:  nop
      IL_0001:  ldarg.1
      IL_0002:  ldarg.1
      IL_0003:  ldind.i4
      IL_0004:  ldarg.2
      IL_0005:  ldind.i4
      IL_0006:  add
      IL_0007:  stind.i4
      IL_0008:  ldarg.1
      IL_0009:  stloc.0
      IL_000a:  br.s       IL_000c

      IL_000c:  ldloc.0
      IL_000d:  ret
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
    // Code size       11 (0xb)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldind.i4
    IL_0002:  ldarg.1
    IL_0003:  ldind.i4
    IL_0004:  bgt.s      IL_0009

    IL_0006:  ldarg.1
    IL_0007:  br.s       IL_000a

    IL_0009:  ldarg.0
    IL_000a:  ret
  } // end of method Program::Larger

  .method private hidebysig static int32& 
          Shared(int32& step) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       24 (0x18)
    .maxstack  2
    .locals init (int32& V_0)
    IL_0000:  nop
    IL_0001:  ldsfld     int32 Program::shared
    IL_0006:  ldarg.0
    IL_0007:  ldind.i4
    IL_0008:  add
    IL_0009:  stsfld     int32 Program::shared
    IL_000e:  ldsflda    int32 Program::shared
    IL_0013:  stloc.0
    IL_0014:  br.s       IL_0016

    IL_0016:  ldloc.0
    IL_0017:  ret
  } // end of method Program::Shared

  .method private hidebysig static int32& 
          Cleared([out] int32& n) cil managed
  {
    .param [1]
    .custom instance void [System.Runtime]System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       10 (0xa)
    .maxstack  2
    .locals init (int32& V_0)
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldc.i4.0
    IL_0003:  stind.i4
    IL_0004:  ldarg.0
    IL_0005:  stloc.0
    IL_0006:  br.s       IL_0008

    IL_0008:  ldloc.0
    IL_0009:  ret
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
    // Code size       28 (0x1c)
    .maxstack  2
    .locals init (!!T V_0)
    IL_0000:  nop
    IL_0001:  ldarg.0
    IL_0002:  ldobj      !!T
    IL_0007:  stloc.0
    IL_0008:  ldarg.0
    IL_0009:  ldarg.1
    IL_000a:  ldobj      !!T
    IL_000f:  stobj      !!T
    IL_0014:  ldarg.1
    IL_0015:  ldloc.0
    IL_0016:  stobj      !!T
    IL_001b:  ret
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
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brtrue.s   IL_0006

    IL_0003:  ldarg.2
    IL_0004:  br.s       IL_0007

    IL_0006:  ldarg.1
    IL_0007:  ret
  } // end of method Program::Either

  .method private hidebysig static void  Bump(valuetype Point& point) cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Point::Move()
    IL_0006:  nop
    IL_0007:  ret
  } // end of method Program::Bump

  .method private hidebysig static int32 
          Count<valuetype byreflike .ctor (ICounter, [System.Runtime]System.IDisposable, [System.Runtime]System.ValueType) T>(!!T counter) cil managed
  {
    // Code size       78 (0x4e)
    .maxstack  3
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  nop
    .try
    {
      IL_0001:  nop
      IL_0002:  ldc.i4.5
      IL_0003:  stloc.0
      IL_0004:  ldarga.s   counter
      IL_0006:  ldloca.s   V_0
      IL_0008:  newobj     instance void Cursor::.ctor(int32&)
      IL_000d:  constrained. !!T
      IL_0013:  callvirt   instance void ICounter::Absorb(valuetype Cursor)
      IL_0018:  nop
      IL_0019:  ldarga.s   counter
      IL_001b:  constrained. !!T
      IL_0021:  callvirt   instance int32& ICounter::get_Slot()
      IL_0026:  dup
      IL_0027:  ldind.i4
      IL_0028:  ldc.i4.2
      IL_0029:  mul
      IL_002a:  stind.i4
      IL_002b:  ldarga.s   counter
      IL_002d:  constrained. !!T
      IL_0033:  callvirt   instance int32 ICounter::Next()
      IL_0038:  stloc.1
      IL_0039:  leave.s    IL_004c

    }  // end .try
    finally
    {
      IL_003b:  nop
      IL_003c:  ldarga.s   counter
      IL_003e:  constrained. !!T
      IL_0044:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_0049:  nop
      IL_004a:  nop
      IL_004b:  endfinally
    }  // end handler
    IL_004c:  ldloc.1
    IL_004d:  ret
  } // end of method Program::Count

  .method private hidebysig static int32& 
          Through(int32[] items) cil managed
  {
    // Code size       61 (0x3d)
    .maxstack  3
    .locals init (int32 V_0,
             valuetype Cursor V_1,
             valuetype Cursor V_2,
             int32& V_3)
    IL_0000:  nop
    IL_0001:  ldc.i4.2
    IL_0002:  stloc.0
    IL_0003:  ldloca.s   V_0
    IL_0005:  newobj     instance void Cursor::.ctor(int32&)
    IL_000a:  stloc.1
    IL_000b:  ldloca.s   V_1
    IL_000d:  call       instance int32 Cursor::Next()
    IL_0012:  pop
    IL_0013:  ldloca.s   V_2
    IL_0015:  ldarg.0
    IL_0016:  ldc.i4.1
    IL_0017:  call       instance void Cursor::.ctor(int32[],
                                                     int32)
    IL_001c:  ldloca.s   V_2
    IL_001e:  ldloc.1
    IL_001f:  call       instance void Cursor::Absorb(valuetype Cursor)
    IL_0024:  nop
    IL_0025:  ldloca.s   V_0
    IL_0027:  call       int32& Program::Shared(int32&)
    IL_002c:  dup
    IL_002d:  ldind.i4
    IL_002e:  ldc.i4.1
    IL_002f:  add
    IL_0030:  stind.i4
    IL_0031:  ldloca.s   V_2
    IL_0033:  call       instance int32& Cursor::get_Slot()
    IL_0038:  stloc.3
    IL_0039:  br.s       IL_003b

    IL_003b:  ldloc.3
    IL_003c:  ret
  } // end of method Program::Through

  .method private hidebysig static valuetype Cursor 
          Guarded(class Store store,
                  int32 index) cil managed
  {
    // Code size       103 (0x67)
    .maxstack  3
    .locals init (valuetype Cursor V_0,
             bool V_1,
             valuetype Cursor V_2,
             bool V_3)
    IL_0000:  nop
    IL_0001:  call       valuetype Cursor Cursor::Make()
    IL_0006:  stloc.0
    .try
    {
      .try
      {
        IL_0007:  nop
        IL_0008:  ldarg.0
        IL_0009:  ldarg.1
        IL_000a:  ldloca.s   V_0
        IL_000c:  callvirt   instance bool Store::TryOpen(int32,
                                                          valuetype Cursor&)
        IL_0011:  ldc.i4.0
        IL_0012:  ceq
        IL_0014:  stloc.1
        IL_0015:  ldloc.1
        IL_0016:  brfalse.s  IL_001e

        IL_0018:  newobj     instance void [System.Runtime]System.InvalidOperationException::.ctor()
        IL_001d:  throw

        IL_001e:  ldloc.0
        IL_001f:  stloc.2
        IL_0020:  leave.s    IL_0065

      }  // end .try
      filter
      {
        IL_0022:  isinst     [System.Runtime]System.IndexOutOfRangeException
        IL_0027:  dup
        IL_0028:  brtrue.s   IL_002e

        IL_002a:  pop
        IL_002b:  ldc.i4.0
        IL_002c:  br.s       IL_003d

        IL_002e:  pop
        IL_002f:  ldarg.0
        IL_0030:  ldc.i4.0
        IL_0031:  ldloca.s   V_0
        IL_0033:  callvirt   instance bool Store::TryOpen(int32,
                                                          valuetype Cursor&)
        IL_0038:  stloc.3
        IL_0039:  ldloc.3
        IL_003a:  ldc.i4.0
        IL_003b:  cgt.un
        IL_003d:  endfilter
      }  // end filter
      {  // handler
        IL_003f:  pop
        IL_0040:  nop
        IL_0041:  ldloc.0
        IL_0042:  ldc.i4.1
        IL_0043:  call       valuetype Cursor Cursor::op_Addition(valuetype Cursor,
                                                                  int32)
        IL_0048:  stloc.2
        IL_0049:  leave.s    IL_0065

      }  // end handler
    }  // end .try
    finally
    {
      IL_004b:  nop
      IL_004c:  ldstr      "opened "
      IL_0051:  ldarga.s   index
      IL_0053:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0058:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_005d:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0062:  nop
      IL_0063:  nop
      IL_0064:  endfinally
    }  // end handler
    IL_0065:  ldloc.2
    IL_0066:  ret
  } // end of method Program::Guarded

  .method private hidebysig static valuetype Cursor 
          Choose(int32 way,
                 int32& n,
                 valuetype Cursor other) cil managed
  {
    // Code size       45 (0x2d)
    .maxstack  2
    .locals init (valuetype Cursor V_0,
             valuetype Cursor V_1)
    IL_0000:  ldarg.0
    IL_0001:  brfalse.s  IL_000b

    IL_0003:  br.s       IL_0005

    IL_0005:  ldarg.0
    IL_0006:  ldc.i4.1
    IL_0007:  beq.s      IL_0014

    IL_0009:  br.s       IL_0023

    IL_000b:  ldarg.1
    IL_000c:  newobj     instance void Cursor::.ctor(int32&)
    IL_0011:  stloc.0
    IL_0012:  br.s       IL_002b

    IL_0014:  ldarg.2
    IL_0015:  stloc.1
    IL_0016:  ldloca.s   V_1
    IL_0018:  ldc.i4.s   9
    IL_001a:  stfld      int32 Cursor::Steps
    IL_001f:  ldloc.1
    IL_0020:  stloc.0
    IL_0021:  br.s       IL_002b

    IL_0023:  call       valuetype Cursor Cursor::Make()
    IL_0028:  stloc.0
    IL_0029:  br.s       IL_002b

    IL_002b:  ldloc.0
    IL_002c:  ret
  } // end of method Program::Choose

  .method private hidebysig static void  Pointers() cil managed
  {
    // Code size       286 (0x11e)
    .maxstack  4
    .locals init (int32 V_0,
             int32 V_1,
             int32& V_2,
             int32[] V_3,
             class Chooser V_4,
             int32 V_5,
             valuetype Walker V_6,
             valuetype Walker V_7,
             int32& V_8)
    IL_0000:  nop
    IL_0001:  ldc.i4.1
    IL_0002:  stloc.0
    IL_0003:  ldc.i4.2
    IL_0004:  stloc.1
    IL_0005:  ldloca.s   V_0
    IL_0007:  ldloca.s   V_1
    IL_0009:  call       int32& Program::Larger(int32&,
                                                int32&)
    IL_000e:  dup
    IL_000f:  ldind.i4
    IL_0010:  ldc.i4.s   10
    IL_0012:  add
    IL_0013:  stind.i4
    IL_0014:  ldloca.s   V_0
    IL_0016:  call       int32& Program::Cleared(int32&)
    IL_001b:  stloc.2
    IL_001c:  ldloc.2
    IL_001d:  ldloca.s   V_1
    IL_001f:  call       int32& Program::Larger(int32&,
                                                int32&)
    IL_0024:  stloc.2
    IL_0025:  ldloc.2
    IL_0026:  ldloc.2
    IL_0027:  ldind.i4
    IL_0028:  ldc.i4.1
    IL_0029:  add
    IL_002a:  stind.i4
    IL_002b:  ldc.i4.5
    IL_002c:  newarr     [System.Runtime]System.String
    IL_0031:  dup
    IL_0032:  ldc.i4.0
    IL_0033:  ldloca.s   V_0
    IL_0035:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_003a:  stelem.ref
    IL_003b:  dup
    IL_003c:  ldc.i4.1
    IL_003d:  ldstr      " "
    IL_0042:  stelem.ref
    IL_0043:  dup
    IL_0044:  ldc.i4.2
    IL_0045:  ldloca.s   V_1
    IL_0047:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_004c:  stelem.ref
    IL_004d:  dup
    IL_004e:  ldc.i4.3
    IL_004f:  ldstr      " "
    IL_0054:  stelem.ref
    IL_0055:  dup
    IL_0056:  ldc.i4.4
    IL_0057:  ldloca.s   V_1
    IL_0059:  call       int32 Program::Read(int32&)
    IL_005e:  stloc.s    V_5
    IL_0060:  ldloca.s   V_5
    IL_0062:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0067:  stelem.ref
    IL_0068:  call       string [System.Runtime]System.String::Concat(string[])
    IL_006d:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0072:  nop
    IL_0073:  ldc.i4.3
    IL_0074:  newarr     [System.Runtime]System.Int32
    IL_0079:  dup
    IL_007a:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=12' '<PrivateImplementationDetails>'::'4636993D3E1DA4E9D6B8F87B79E8F7C6D018580D52661950EABC3845C5897A4D'
    IL_007f:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_0084:  stloc.3
    IL_0085:  ldloc.3
    IL_0086:  call       int32& Program::Through(int32[])
    IL_008b:  dup
    IL_008c:  ldind.i4
    IL_008d:  ldc.i4.s   10
    IL_008f:  mul
    IL_0090:  stind.i4
    IL_0091:  nop
    IL_0092:  ldloc.3
    IL_0093:  newobj     instance void Walker::.ctor(int32[])
    IL_0098:  stloc.s    V_7
    IL_009a:  ldloca.s   V_7
    IL_009c:  call       instance valuetype Walker Walker::GetEnumerator()
    IL_00a1:  stloc.s    V_6
    IL_00a3:  br.s       IL_00b6

    IL_00a5:  ldloca.s   V_6
    IL_00a7:  call       instance int32& Walker::get_Current()
    IL_00ac:  stloc.s    V_8
    IL_00ae:  ldloc.s    V_8
    IL_00b0:  ldloc.s    V_8
    IL_00b2:  ldind.i4
    IL_00b3:  ldc.i4.1
    IL_00b4:  add
    IL_00b5:  stind.i4
    IL_00b6:  ldloca.s   V_6
    IL_00b8:  call       instance bool Walker::MoveNext()
    IL_00bd:  brtrue.s   IL_00a5

    IL_00bf:  ldloc.3
    IL_00c0:  ldc.i4.1
    IL_00c1:  ldelema    [System.Runtime]System.Int32
    IL_00c6:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00cb:  ldstr      " "
    IL_00d0:  ldsflda    int32 Program::shared
    IL_00d5:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00da:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_00df:  call       void [System.Console]System.Console::WriteLine(string)
    IL_00e4:  nop
    IL_00e5:  ldsfld     class Chooser Program/'<>c'::'<>9__18_0'
    IL_00ea:  dup
    IL_00eb:  brtrue.s   IL_0104

    IL_00ed:  pop
    IL_00ee:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_00f3:  ldftn      instance int32& Program/'<>c'::'<Pointers>b__18_0'(int32&,
                                                                            int32&)
    IL_00f9:  newobj     instance void Chooser::.ctor(object,
                                                      native int)
    IL_00fe:  dup
    IL_00ff:  stsfld     class Chooser Program/'<>c'::'<>9__18_0'
    IL_0104:  stloc.s    V_4
    IL_0106:  ldloc.s    V_4
    IL_0108:  ldloca.s   V_0
    IL_010a:  ldloca.s   V_1
    IL_010c:  callvirt   instance int32& Chooser::Invoke(int32&,
                                                         int32&)
    IL_0111:  dup
    IL_0112:  ldind.i4
    IL_0113:  ldc.i4.1
    IL_0114:  add
    IL_0115:  stind.i4
    IL_0116:  ldloc.0
    IL_0117:  call       void [System.Console]System.Console::WriteLine(int32)
    IL_011c:  nop
    IL_011d:  ret
  } // end of method Program::Pointers

  .method private hidebysig static void  ReadOnly() cil managed
  {
    // Code size       423 (0x1a7)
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
    IL_0000:  nop
    IL_0001:  ldc.i4.1
    IL_0002:  newarr     [System.Runtime]System.String
    IL_0007:  dup
    IL_0008:  ldc.i4.0
    IL_0009:  ldstr      "text"
    IL_000e:  stelem.ref
    IL_000f:  stloc.s    V_6
    IL_0011:  ldloc.s    V_6
    IL_0013:  stloc.0
    IL_0014:  ldloc.0
    IL_0015:  call       !!0& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) Program::First<object>(!!0[])
    IL_001a:  stloc.1
    IL_001b:  ldc.i4.5
    IL_001c:  newarr     [System.Runtime]System.String
    IL_0021:  dup
    IL_0022:  ldc.i4.0
    IL_0023:  ldloc.1
    IL_0024:  ldind.ref
    IL_0025:  dup
    IL_0026:  brtrue.s   IL_002c

    IL_0028:  pop
    IL_0029:  ldnull
    IL_002a:  br.s       IL_0031

    IL_002c:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0031:  stelem.ref
    IL_0032:  dup
    IL_0033:  ldc.i4.1
    IL_0034:  ldstr      " "
    IL_0039:  stelem.ref
    IL_003a:  dup
    IL_003b:  ldc.i4.2
    IL_003c:  ldloc.0
    IL_003d:  call       string Program::ShowFirst<object>(!!0[])
    IL_0042:  stelem.ref
    IL_0043:  dup
    IL_0044:  ldc.i4.3
    IL_0045:  ldstr      " "
    IL_004a:  stelem.ref
    IL_004b:  dup
    IL_004c:  ldc.i4.4
    IL_004d:  ldloc.0
    IL_004e:  ldc.i4.0
    IL_004f:  readonly.
    IL_0051:  ldelema    [System.Runtime]System.Object
    IL_0056:  call       string Program::Show<object>(!!0&)
    IL_005b:  stelem.ref
    IL_005c:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0061:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0066:  nop
    IL_0067:  newobj     instance void Grid::.ctor()
    IL_006c:  stloc.2
    IL_006d:  ldloc.2
    IL_006e:  ldc.i4.1
    IL_006f:  ldc.i4.0
    IL_0070:  callvirt   instance valuetype Point& Grid::get_Item(int32,
                                                                  int32)
    IL_0075:  call       void Program::Bump(valuetype Point&)
    IL_007a:  nop
    IL_007b:  ldloc.2
    IL_007c:  ldc.i4.1
    IL_007d:  ldc.i4.0
    IL_007e:  callvirt   instance valuetype Point& Grid::get_Item(int32,
                                                                  int32)
    IL_0083:  call       int32& Program::FieldOf<valuetype Point>(!!0&)
    IL_0088:  ldc.i4.4
    IL_0089:  stind.i4
    IL_008a:  ldloc.2
    IL_008b:  ldc.i4.2
    IL_008c:  stloc.s    V_7
    IL_008e:  ldloca.s   V_7
    IL_0090:  callvirt   instance valuetype Point& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) Store::Peek(int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute))
    IL_0095:  stloc.3
    IL_0096:  ldloc.3
    IL_0097:  ldobj      Point
    IL_009c:  stloc.s    V_8
    IL_009e:  ldloca.s   V_8
    IL_00a0:  call       instance void Point::Move()
    IL_00a5:  nop
    IL_00a6:  ldloc.3
    IL_00a7:  call       instance int32 Point::Sum()
    IL_00ac:  stloc.s    V_9
    IL_00ae:  ldloca.s   V_9
    IL_00b0:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00b5:  ldstr      " "
    IL_00ba:  ldloc.3
    IL_00bb:  call       instance int32& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) Point::get_Left()
    IL_00c0:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00c5:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_00ca:  call       void [System.Console]System.Console::WriteLine(string)
    IL_00cf:  nop
    IL_00d0:  ldc.i4.s   21
    IL_00d2:  conv.i8
    IL_00d3:  newobj     instance void Money::.ctor(int64)
    IL_00d8:  stloc.s    V_10
    IL_00da:  ldloca.s   V_10
    IL_00dc:  call       instance valuetype Money Money::Twice()
    IL_00e1:  stloc.s    V_4
    IL_00e3:  ldloca.s   V_4
    IL_00e5:  newobj     instance void valuetype View`1<valuetype Money>::.ctor(!0&)
    IL_00ea:  stloc.s    V_11
    IL_00ec:  ldloca.s   V_11
    IL_00ee:  ldc.i4.3
    IL_00ef:  call       instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) valuetype View`1<valuetype Money>::set_Tag(int32)
    IL_00f4:  nop
    IL_00f5:  ldloca.s   V_11
    IL_00f7:  call       valuetype Cursor Cursor::Make()
    IL_00fc:  call       instance void modreq([System.Runtime]System.Runtime.CompilerServices.IsExternalInit) valuetype View`1<valuetype Money>::set_Extra(valuetype Cursor)
    IL_0101:  nop
    IL_0102:  ldloc.s    V_11
    IL_0104:  stloc.s    V_5
    IL_0106:  ldc.i4.5
    IL_0107:  newarr     [System.Runtime]System.String
    IL_010c:  dup
    IL_010d:  ldc.i4.0
    IL_010e:  ldloca.s   V_5
    IL_0110:  call       instance string valuetype View`1<valuetype Money>::Describe()
    IL_0115:  stelem.ref
    IL_0116:  dup
    IL_0117:  ldc.i4.1
    IL_0118:  ldstr      " "
    IL_011d:  stelem.ref
    IL_011e:  dup
    IL_011f:  ldc.i4.2
    IL_0120:  ldloca.s   V_5
    IL_0122:  call       instance !0& modreq([System.Runtime]System.Runtime.InteropServices.InAttribute) valuetype View`1<valuetype Money>::get_Item()
    IL_0127:  call       instance valuetype Money Money::Twice()
    IL_012c:  stloc.s    V_10
    IL_012e:  ldloca.s   V_10
    IL_0130:  ldflda     int64 Money::Cents
    IL_0135:  call       instance string [System.Runtime]System.Int64::ToString()
    IL_013a:  stelem.ref
    IL_013b:  dup
    IL_013c:  ldc.i4.3
    IL_013d:  ldstr      " "
    IL_0142:  stelem.ref
    IL_0143:  dup
    IL_0144:  ldc.i4.4
    IL_0145:  ldloca.s   V_5
    IL_0147:  call       instance valuetype Cursor valuetype View`1<valuetype Money>::get_Extra()
    IL_014c:  stloc.s    V_12
    IL_014e:  ldloca.s   V_12
    IL_0150:  constrained. Cursor
    IL_0156:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_015b:  stelem.ref
    IL_015c:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0161:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0166:  nop
    IL_0167:  ldloc.2
    IL_0168:  ldc.i4.2
    IL_0169:  call       valuetype Cursor Program::Guarded(class Store,
                                                           int32)
    IL_016e:  stloc.s    V_13
    IL_0170:  ldloca.s   V_13
    IL_0172:  call       instance int32 Cursor::Next()
    IL_0177:  stloc.s    V_9
    IL_0179:  ldloca.s   V_9
    IL_017b:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0180:  ldstr      " "
    IL_0185:  ldloc.2
    IL_0186:  ldc.i4.s   9
    IL_0188:  call       valuetype Cursor Program::Guarded(class Store,
                                                           int32)
    IL_018d:  stloc.s    V_14
    IL_018f:  ldloca.s   V_14
    IL_0191:  ldflda     int32 Cursor::Steps
    IL_0196:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_019b:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_01a0:  call       void [System.Console]System.Console::WriteLine(string)
    IL_01a5:  nop
    IL_01a6:  ret
  } // end of method Program::ReadOnly

  .method private hidebysig static void  Carriers() cil managed
  {
    // Code size       445 (0x1bd)
    .maxstack  5
    .locals init (int32 V_0,
             int32 V_1,
             valuetype Cursor V_2,
             valuetype Cursor V_3,
             valuetype Two`1<valuetype Cursor> V_4,
             class Opener V_5,
             valuetype Cursor V_6,
             class Mapper`2<valuetype Cursor,valuetype Cursor> V_7,
             int32 V_8,
             valuetype Two`1<valuetype Cursor> V_9,
             valuetype Cursor V_10,
             valuetype Cursor V_11,
             valuetype Two`1<int32> V_12,
             valuetype Cursor V_13)
    IL_0000:  nop
    IL_0001:  ldc.i4.1
    IL_0002:  stloc.0
    IL_0003:  ldc.i4.2
    IL_0004:  stloc.1
    IL_0005:  ldloca.s   V_0
    IL_0007:  newobj     instance void Cursor::.ctor(int32&)
    IL_000c:  stloc.2
    IL_000d:  ldloca.s   V_1
    IL_000f:  newobj     instance void Cursor::.ctor(int32&)
    IL_0014:  stloc.3
    IL_0015:  ldloca.s   V_2
    IL_0017:  ldloca.s   V_3
    IL_0019:  call       void Program::Swap<valuetype Cursor>(!!0&,
                                                              !!0&)
    IL_001e:  nop
    IL_001f:  ldloca.s   V_0
    IL_0021:  ldloca.s   V_1
    IL_0023:  call       void Program::Swap<int32>(!!0&,
                                                   !!0&)
    IL_0028:  nop
    IL_0029:  ldc.i4.0
    IL_002a:  ldloca.s   V_2
    IL_002c:  ldloca.s   V_3
    IL_002e:  call       !!0& Program::Either<valuetype Cursor>(bool,
                                                                !!0&,
                                                                !!0&)
    IL_0033:  call       instance int32 Cursor::Next()
    IL_0038:  pop
    IL_0039:  ldc.i4.5
    IL_003a:  newarr     [System.Runtime]System.String
    IL_003f:  dup
    IL_0040:  ldc.i4.0
    IL_0041:  ldloca.s   V_0
    IL_0043:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0048:  stelem.ref
    IL_0049:  dup
    IL_004a:  ldc.i4.1
    IL_004b:  ldstr      " "
    IL_0050:  stelem.ref
    IL_0051:  dup
    IL_0052:  ldc.i4.2
    IL_0053:  ldloca.s   V_1
    IL_0055:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_005a:  stelem.ref
    IL_005b:  dup
    IL_005c:  ldc.i4.3
    IL_005d:  ldstr      " "
    IL_0062:  stelem.ref
    IL_0063:  dup
    IL_0064:  ldc.i4.4
    IL_0065:  ldloc.2
    IL_0066:  call       int32 Program::Count<valuetype Cursor>(!!0)
    IL_006b:  stloc.s    V_8
    IL_006d:  ldloca.s   V_8
    IL_006f:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0074:  stelem.ref
    IL_0075:  call       string [System.Runtime]System.String::Concat(string[])
    IL_007a:  call       void [System.Console]System.Console::WriteLine(string)
    IL_007f:  nop
    IL_0080:  ldloca.s   V_4
    IL_0082:  ldloc.2
    IL_0083:  call       !!0 Program::Blank<valuetype Cursor>()
    IL_0088:  call       instance void valuetype Two`1<valuetype Cursor>::.ctor(!0,
                                                                                !0)
    IL_008d:  ldloca.s   V_4
    IL_008f:  ldc.i4.0
    IL_0090:  call       instance !0& valuetype Two`1<valuetype Cursor>::Pick(bool)
    IL_0095:  ldloc.3
    IL_0096:  call       instance void Cursor::Follow(valuetype Cursor)
    IL_009b:  nop
    IL_009c:  ldloc.s    V_4
    IL_009e:  stloc.s    V_9
    IL_00a0:  ldloca.s   V_9
    IL_00a2:  ldloca.s   V_10
    IL_00a4:  ldloca.s   V_11
    IL_00a6:  call       instance void valuetype Two`1<valuetype Cursor>::Deconstruct(!0&,
                                                                                      !0&)
    IL_00ab:  nop
    IL_00ac:  ldloc.s    V_10
    IL_00ae:  stloc.2
    IL_00af:  ldloc.s    V_11
    IL_00b1:  stloc.3
    IL_00b2:  ldc.i4.5
    IL_00b3:  newarr     [System.Runtime]System.String
    IL_00b8:  dup
    IL_00b9:  ldc.i4.0
    IL_00ba:  ldloca.s   V_2
    IL_00bc:  constrained. Cursor
    IL_00c2:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_00c7:  stelem.ref
    IL_00c8:  dup
    IL_00c9:  ldc.i4.1
    IL_00ca:  ldstr      ", "
    IL_00cf:  stelem.ref
    IL_00d0:  dup
    IL_00d1:  ldc.i4.2
    IL_00d2:  ldloca.s   V_3
    IL_00d4:  constrained. Cursor
    IL_00da:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_00df:  stelem.ref
    IL_00e0:  dup
    IL_00e1:  ldc.i4.3
    IL_00e2:  ldstr      ", "
    IL_00e7:  stelem.ref
    IL_00e8:  dup
    IL_00e9:  ldc.i4.4
    IL_00ea:  ldc.i4.5
    IL_00eb:  ldc.i4.6
    IL_00ec:  newobj     instance void valuetype Two`1<int32>::.ctor(!0,
                                                                     !0)
    IL_00f1:  stloc.s    V_12
    IL_00f3:  ldloca.s   V_12
    IL_00f5:  ldflda     !0 valuetype Two`1<int32>::Second
    IL_00fa:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00ff:  stelem.ref
    IL_0100:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0105:  call       void [System.Console]System.Console::WriteLine(string)
    IL_010a:  nop
    IL_010b:  ldsfld     class Opener Program/'<>c'::'<>9__20_0'
    IL_0110:  dup
    IL_0111:  brtrue.s   IL_012a

    IL_0113:  pop
    IL_0114:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0119:  ldftn      instance void Program/'<>c'::'<Carriers>b__20_0'(int32&,
                                                                          valuetype Cursor&)
    IL_011f:  newobj     instance void Opener::.ctor(object,
                                                     native int)
    IL_0124:  dup
    IL_0125:  stsfld     class Opener Program/'<>c'::'<>9__20_0'
    IL_012a:  stloc.s    V_5
    IL_012c:  ldloc.s    V_5
    IL_012e:  ldloca.s   V_0
    IL_0130:  ldloca.s   V_6
    IL_0132:  callvirt   instance void Opener::Invoke(int32&,
                                                      valuetype Cursor&)
    IL_0137:  nop
    IL_0138:  ldsfld     class Mapper`2<valuetype Cursor,valuetype Cursor> Program/'<>c'::'<>9__20_1'
    IL_013d:  dup
    IL_013e:  brtrue.s   IL_0157

    IL_0140:  pop
    IL_0141:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0146:  ldftn      instance valuetype Cursor Program/'<>c'::'<Carriers>b__20_1'(valuetype Cursor)
    IL_014c:  newobj     instance void class Mapper`2<valuetype Cursor,valuetype Cursor>::.ctor(object,
                                                                                                native int)
    IL_0151:  dup
    IL_0152:  stsfld     class Mapper`2<valuetype Cursor,valuetype Cursor> Program/'<>c'::'<>9__20_1'
    IL_0157:  stloc.s    V_7
    IL_0159:  ldloc.s    V_7
    IL_015b:  ldloc.s    V_6
    IL_015d:  callvirt   instance !1 class Mapper`2<valuetype Cursor,valuetype Cursor>::Invoke(!0)
    IL_0162:  stloc.s    V_13
    IL_0164:  ldloca.s   V_13
    IL_0166:  ldflda     int32 Cursor::Steps
    IL_016b:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0170:  ldstr      " "
    IL_0175:  ldc.i4.1
    IL_0176:  ldloca.s   V_1
    IL_0178:  ldloc.s    V_6
    IL_017a:  call       valuetype Cursor Program::Choose(int32,
                                                          int32&,
                                                          valuetype Cursor)
    IL_017f:  stloc.s    V_13
    IL_0181:  ldloca.s   V_13
    IL_0183:  ldflda     int32 Cursor::Steps
    IL_0188:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_018d:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0192:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0197:  nop
    IL_0198:  ldloca.s   V_6
    IL_019a:  call       instance void Cursor::Reset()
    IL_019f:  nop
    .try
    {
      IL_01a0:  nop
      IL_01a1:  ldloca.s   V_6
      IL_01a3:  call       instance int32 Cursor::Next()
      IL_01a8:  pop
      IL_01a9:  nop
      IL_01aa:  leave.s    IL_01bc

    }  // end .try
    catch [System.Runtime]System.NullReferenceException 
    {
      IL_01ac:  pop
      IL_01ad:  nop
      IL_01ae:  ldstr      "null"
      IL_01b3:  call       void [System.Console]System.Console::WriteLine(string)
      IL_01b8:  nop
      IL_01b9:  nop
      IL_01ba:  leave.s    IL_01bc

    }  // end handler
    IL_01bc:  ret
  } // end of method Program::Carriers

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       20 (0x14)
    .maxstack  8
    IL_0000:  nop
    IL_0001:  call       void Program::Pointers()
    IL_0006:  nop
    IL_0007:  call       void Program::ReadOnly()
    IL_000c:  nop
    IL_000d:  call       void Program::Carriers()
    IL_0012:  nop
    IL_0013:  ret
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

  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=12' '4636993D3E1DA4E9D6B8F87B79E8F7C6D018580D52661950EABC3845C5897A4D' at I_00004518
} // end of class '<PrivateImplementationDetails>'


// =============================================================

.data cil I_00004518 = bytearray (
                 01 00 00 00 02 00 00 00 03 00 00 00) 
// *********** DISASSEMBLY COMPLETE ***********************
