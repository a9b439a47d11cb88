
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
.assembly expanding
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module expanding.dll
// MVID: {99b37003-43b0-48d8-b7bd-8eb0b243df50}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7fd3a7e7d000


// =============== CLASS MEMBERS DECLARATION ===================

.class private sequential ansi sealed beforefieldinit Twin`1<T>
       extends [System.Runtime]System.ValueType
{
  .field public !T a
  .field public !T b
} // end of class Twin`1

.class private auto ansi beforefieldinit Left`1<T>
       extends [System.Runtime]System.Object
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Left`1::.ctor

} // end of class Left`1

.class private auto ansi beforefieldinit Right`1<T>
       extends [System.Runtime]System.Object
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Right`1::.ctor

} // end of class Right`1

.class private auto ansi beforefieldinit Node`1<T>
       extends [System.Runtime]System.Object
{
  .field public class Node`1<class Node`1<!T>> next
  .field public static class Node`1<!T[]> wide
  .method public hidebysig newslot virtual 
          instance class Node`1<class Node`1<!T>> 
          Grow() cil managed
  {
    // Code size       15 (0xf)
    .maxstack  3
    .locals init (class Node`1<class Node`1<!T>> V_0)
    IL_0000:  ldarg.0
    IL_0001:  newobj     instance void class Node`1<class Node`1<!T>>::.ctor()
    IL_0006:  dup
    IL_0007:  stloc.0
    IL_0008:  stfld      class Node`1<class Node`1<!0>> class Node`1<!T>::next
    IL_000d:  ldloc.0
    IL_000e:  ret
  } // end of method Node`1::Grow

  .method public hidebysig newslot virtual 
          instance int32  Depth() cil managed
  {
    // Code size       24 (0x18)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      class Node`1<class Node`1<!0>> class Node`1<!T>::next
    IL_0006:  brfalse.s  IL_0016

    IL_0008:  ldc.i4.1
    IL_0009:  ldarg.0
    IL_000a:  ldfld      class Node`1<class Node`1<!0>> class Node`1<!T>::next
    IL_000f:  callvirt   instance int32 class Node`1<class Node`1<!T>>::Depth()
    IL_0014:  add
    IL_0015:  ret

    IL_0016:  ldc.i4.0
    IL_0017:  ret
  } // end of method Node`1::Depth

  .method public hidebysig instance bool 
          Precedes(object other) cil managed
  {
    // Code size       10 (0xa)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  isinst     class Node`1<class Node`1<!T>>
    IL_0006:  ldnull
    IL_0007:  cgt.un
    IL_0009:  ret
  } // end of method Node`1::Precedes

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Node`1::.ctor

} // end of class Node`1

.class private auto ansi beforefieldinit Seq`1<T>
       extends [System.Runtime]System.Object
{
  .field private !T head
  .field private class Seq`1<valuetype Twin`1<!T>> tail
  .method public hidebysig static class Seq`1<!T> 
          Cons(!T x,
               class Seq`1<!T> rest) cil managed
  {
    // Code size       76 (0x4c)
    .maxstack  4
    .locals init (valuetype Twin`1<!T> V_0)
    IL_0000:  ldarg.1
    IL_0001:  brtrue.s   IL_0010

    IL_0003:  newobj     instance void class Seq`1<!T>::.ctor()
    IL_0008:  dup
    IL_0009:  ldarg.0
    IL_000a:  stfld      !0 class Seq`1<!T>::head
    IL_000f:  ret

    IL_0010:  newobj     instance void class Seq`1<!T>::.ctor()
    IL_0015:  dup
    IL_0016:  ldarg.0
    IL_0017:  stfld      !0 class Seq`1<!T>::head
    IL_001c:  dup
    IL_001d:  ldloca.s   V_0
    IL_001f:  initobj    valuetype Twin`1<!T>
    IL_0025:  ldloca.s   V_0
    IL_0027:  ldarg.0
    IL_0028:  stfld      !0 valuetype Twin`1<!T>::a
    IL_002d:  ldloca.s   V_0
    IL_002f:  ldarg.1
    IL_0030:  ldfld      !0 class Seq`1<!T>::head
    IL_0035:  stfld      !0 valuetype Twin`1<!T>::b
    IL_003a:  ldloc.0
    IL_003b:  ldarg.1
    IL_003c:  ldfld      class Seq`1<valuetype Twin`1<!0>> class Seq`1<!T>::tail
    IL_0041:  call       class Seq`1<!0> class Seq`1<valuetype Twin`1<!T>>::Cons(!0,
                                                                                 class Seq`1<!0>)
    IL_0046:  stfld      class Seq`1<valuetype Twin`1<!0>> class Seq`1<!T>::tail
    IL_004b:  ret
  } // end of method Seq`1::Cons

  .method public hidebysig instance int32 
          Count() cil managed
  {
    // Code size       25 (0x19)
    .maxstack  8
    IL_0000:  ldc.i4.1
    IL_0001:  ldarg.0
    IL_0002:  ldfld      class Seq`1<valuetype Twin`1<!0>> class Seq`1<!T>::tail
    IL_0007:  brfalse.s  IL_0016

    IL_0009:  ldarg.0
    IL_000a:  ldfld      class Seq`1<valuetype Twin`1<!0>> class Seq`1<!T>::tail
    IL_000f:  callvirt   instance int32 class Seq`1<valuetype Twin`1<!T>>::Count()
    IL_0014:  br.s       IL_0017

    IL_0016:  ldc.i4.0
    IL_0017:  add
    IL_0018:  ret
  } // end of method Seq`1::Count

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Seq`1::.ctor

} // end of class Seq`1

.class private auto ansi Chain`1<T>
       extends [System.Runtime]System.Object
{
  .field public static int32 n
  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       44 (0x2c)
    .maxstack  8
    IL_0000:  ldtoken    !T
    IL_0005:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_000a:  call       void [System.Console]System.Console::WriteLine(object)
    IL_000f:  ldsfld     int32 Program::fuel
    IL_0014:  dup
    IL_0015:  ldc.i4.1
    IL_0016:  sub
    IL_0017:  stsfld     int32 Program::fuel
    IL_001c:  ldc.i4.0
    IL_001d:  ble.s      IL_002b

    IL_001f:  ldsfld     int32 class Chain`1<class Left`1<!T>>::n
    IL_0024:  ldc.i4.1
    IL_0025:  add
    IL_0026:  stsfld     int32 class Chain`1<!T>::n
    IL_002b:  ret
  } // end of method Chain`1::.cctor

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Chain`1::.ctor

} // end of class Chain`1

.class private abstract auto ansi beforefieldinit Nat
       extends [System.Runtime]System.Object
{
  .method public hidebysig newslot abstract virtual 
          instance class Nat  Next() cil managed
  {
  } // end of method Nat::Next

  .method public hidebysig newslot abstract virtual 
          instance int32  Value() cil managed
  {
  } // end of method Nat::Value

  .method family hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Nat::.ctor

} // end of class Nat

.class private auto ansi beforefieldinit Zero
       extends Nat
{
  .method public hidebysig virtual instance class Nat 
          Next() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  newobj     instance void class After`1<class Zero>::.ctor()
    IL_0005:  ret
  } // end of method Zero::Next

  .method public hidebysig virtual instance int32 
          Value() cil managed
  {
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.0
    IL_0001:  ret
  } // end of method Zero::Value

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Nat::.ctor()
    IL_0006:  ret
  } // end of method Zero::.ctor

} // end of class Zero

.class private auto ansi beforefieldinit After`1<.ctor (Nat) N>
       extends Nat
{
  .method public hidebysig virtual instance class Nat 
          Next() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  newobj     instance void class After`1<class After`1<!N>>::.ctor()
    IL_0005:  ret
  } // end of method After`1::Next

  .method public hidebysig virtual instance int32 
          Value() cil managed
  {
    // Code size       18 (0x12)
    .maxstack  8
    IL_0000:  ldc.i4.1
    IL_0001:  call       !!0 [System.Runtime]System.Activator::CreateInstance<!N>()
    IL_0006:  box        !N
    IL_000b:  callvirt   instance int32 Nat::Value()
    IL_0010:  add
    IL_0011:  ret
  } // end of method After`1::Value

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Nat::.ctor()
    IL_0006:  ret
  } // end of method After`1::.ctor

} // end of class After`1

.class private auto ansi beforefieldinit Digger
       extends [System.Runtime]System.Object
{
  .method public hidebysig newslot virtual 
          instance class [System.Runtime]System.Type 
          Dig<T>(int32 n) cil managed
  {
    // Code size       24 (0x18)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  brfalse.s  IL_000d

    IL_0003:  ldarg.0
    IL_0004:  ldarg.1
    IL_0005:  ldc.i4.1
    IL_0006:  sub
    IL_0007:  callvirt   instance class [System.Runtime]System.Type Digger::Dig<!!0[]>(int32)
    IL_000c:  ret

    IL_000d:  ldtoken    !!T
    IL_0012:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0017:  ret
  } // end of method Digger::Dig

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Digger::.ctor

} // end of class Digger

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .field public static int32 fuel
  .method private hidebysig static int32 
          Branch<T>(int32 n) cil managed
  {
    // Code size       23 (0x17)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brfalse.s  IL_0015

    IL_0003:  ldarg.0
    IL_0004:  ldc.i4.1
    IL_0005:  sub
    IL_0006:  call       int32 Program::Branch<class Left`1<!!0>>(int32)
    IL_000b:  ldarg.0
    IL_000c:  ldc.i4.1
    IL_000d:  sub
    IL_000e:  call       int32 Program::Branch<class Right`1<!!0>>(int32)
    IL_0013:  add
    IL_0014:  ret

    IL_0015:  ldc.i4.1
    IL_0016:  ret
  } // end of method Program::Branch

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       200 (0xc8)
    .maxstack  5
    .locals init (class Node`1<int32> V_0,
             class Seq`1<int32> V_1,
             int32 V_2,
             bool V_3,
             int32 V_4)
    IL_0000:  newobj     instance void class Node`1<int32>::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldloc.0
    IL_0007:  callvirt   instance class Node`1<class Node`1<!0>> class Node`1<int32>::Grow()
    IL_000c:  callvirt   instance class Node`1<class Node`1<!0>> class Node`1<class Node`1<int32>>::Grow()
    IL_0011:  callvirt   instance class Node`1<class Node`1<!0>> class Node`1<class Node`1<class Node`1<int32>>>::Grow()
    IL_0016:  pop
    IL_0017:  ldloc.0
    IL_0018:  callvirt   instance int32 class Node`1<int32>::Depth()
    IL_001d:  stloc.2
    IL_001e:  ldloca.s   V_2
    IL_0020:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0025:  ldstr      " "
    IL_002a:  ldloc.0
    IL_002b:  ldloc.0
    IL_002c:  ldfld      class Node`1<class Node`1<!0>> class Node`1<int32>::next
    IL_0031:  callvirt   instance bool class Node`1<int32>::Precedes(object)
    IL_0036:  stloc.3
    IL_0037:  ldloca.s   V_3
    IL_0039:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_003e:  ldsfld     class Node`1<!0[]> class Node`1<int32>::wide
    IL_0043:  dup
    IL_0044:  brtrue.s   IL_004a

    IL_0046:  pop
    IL_0047:  ldnull
    IL_0048:  br.s       IL_004f

    IL_004a:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_004f:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string,
                                                                      string)
    IL_0054:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0059:  ldnull
    IL_005a:  stloc.1
    IL_005b:  ldc.i4.0
    IL_005c:  stloc.s    V_4
    IL_005e:  br.s       IL_006f

    IL_0060:  ldloc.s    V_4
    IL_0062:  ldloc.1
    IL_0063:  call       class Seq`1<!0> class Seq`1<int32>::Cons(!0,
                                                                  class Seq`1<!0>)
    IL_0068:  stloc.1
    IL_0069:  ldloc.s    V_4
    IL_006b:  ldc.i4.1
    IL_006c:  add
    IL_006d:  stloc.s    V_4
    IL_006f:  ldloc.s    V_4
    IL_0071:  ldc.i4.4
    IL_0072:  blt.s      IL_0060

    IL_0074:  ldloc.1
    IL_0075:  callvirt   instance int32 class Seq`1<int32>::Count()
    IL_007a:  call       void [System.Console]System.Console::WriteLine(int32)
    IL_007f:  ldsfld     int32 class Chain`1<int32>::n
    IL_0084:  call       void [System.Console]System.Console::WriteLine(int32)
    IL_0089:  newobj     instance void Zero::.ctor()
    IL_008e:  callvirt   instance class Nat Nat::Next()
    IL_0093:  callvirt   instance class Nat Nat::Next()
    IL_0098:  callvirt   instance class Nat Nat::Next()
    IL_009d:  callvirt   instance class Nat Nat::Next()
    IL_00a2:  callvirt   instance int32 Nat::Value()
    IL_00a7:  call       void [System.Console]System.Console::WriteLine(int32)
    IL_00ac:  newobj     instance void Digger::.ctor()
    IL_00b1:  ldc.i4.4
    IL_00b2:  callvirt   instance class [System.Runtime]System.Type Digger::Dig<int32>(int32)
    IL_00b7:  call       void [System.Console]System.Console::WriteLine(object)
    IL_00bc:  ldc.i4.4
    IL_00bd:  call       int32 Program::Branch<int32>(int32)
    IL_00c2:  call       void [System.Console]System.Console::WriteLine(int32)
    IL_00c7:  ret
  } // end of method Program::Main

  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldc.i4.3
    IL_0001:  stsfld     int32 Program::fuel
    IL_0006:  ret
  } // end of method Program::.cctor

} // end of class Program


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
