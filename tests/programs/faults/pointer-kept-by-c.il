
// Metadata version: v4.0.30319
.module extern 'libc.so.6'
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'pointer-kept-by-c'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'pointer-kept-by-c.exe'
// MVID: {E88B5E44-5F40-4B79-8B0A-073699035907}
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi beforefieldinit P
       extends [mscorlib]System.Object
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [mscorlib]System.Object::.ctor()
    IL_0006:  ret
  } // end of method P::.ctor

  .method private hidebysig static pinvokeimpl("libc.so.6" winapi) 
          native int  memset(int64& place,
                             int32 'value',
                             native int size) cil managed preservesig
  {
  }
  .method private hidebysig static pinvokeimpl("libc.so.6" winapi) 
          native int  memset(native int place,
                             int32 'value',
                             native int size) cil managed preservesig
  {
  }
  .method private hidebysig static native int 
          AddressOf(int64& place) cil managed noinlining
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.0
    IL_0002:  ldc.i4.8
    IL_0003:  call       native int [mscorlib]System.IntPtr::op_Explicit(int32)
    IL_0008:  call       native int P::memset(int64&,
                                              int32,
                                              native int)
    IL_000d:  ret
  } // end of method P::AddressOf

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       35 (0x23)
    .maxstack  3
    .locals init (int64 V_0,
             native int V_1)
    IL_0000:  ldc.i4.0
    IL_0001:  conv.i8
    IL_0002:  stloc.0
    IL_0003:  ldloca.s   V_0
    IL_0005:  call       native int P::AddressOf(int64&)
    IL_000a:  stloc.1
    IL_000b:  ldc.i4.5
    IL_000c:  conv.i8
    IL_000d:  stloc.0
    IL_000e:  ldloc.1
    IL_000f:  ldc.i4.7
    IL_0010:  ldc.i4.1
    IL_0011:  call       native int [mscorlib]System.IntPtr::op_Explicit(int32)
    IL_0016:  call       native int P::memset(native int,
                                              int32,
                                              native int)
    IL_001b:  pop
    IL_001c:  ldloc.0
    IL_001d:  call       void [mscorlib]System.Console::WriteLine(int64)
    IL_0022:  ret
  } // end of method P::Main

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
