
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
.assembly numbers
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .custom instance void [System.Runtime]System.Runtime.Versioning.TargetFrameworkAttribute::.ctor(string) = ( 01 00 19 2E 4E 45 54 43 6F 72 65 41 70 70 2C 56   // ....NETCoreApp,V
                                                                                                              65 72 73 69 6F 6E 3D 76 31 30 2E 30 01 00 54 0E   // ersion=v10.0..T.
                                                                                                              14 46 72 61 6D 65 77 6F 72 6B 44 69 73 70 6C 61   // .FrameworkDispla
                                                                                                              79 4E 61 6D 65 09 2E 4E 45 54 20 31 30 2E 30 )    // yName..NET 10.0
  .custom instance void [System.Runtime]System.Reflection.AssemblyCompanyAttribute::.ctor(string) = ( 01 00 07 6E 75 6D 62 65 72 73 00 00 )             // ...numbers..
  .custom instance void [System.Runtime]System.Reflection.AssemblyConfigurationAttribute::.ctor(string) = ( 01 00 07 52 65 6C 65 61 73 65 00 00 )             // ...Release..
  .custom instance void [System.Runtime]System.Reflection.AssemblyFileVersionAttribute::.ctor(string) = ( 01 00 07 31 2E 30 2E 30 2E 30 00 00 )             // ...1.0.0.0..
  .custom instance void [System.Runtime]System.Reflection.AssemblyInformationalVersionAttribute::.ctor(string) = ( 01 00 05 31 2E 30 2E 30 00 00 )                   // ...1.0.0..
  .custom instance void [System.Runtime]System.Reflection.AssemblyProductAttribute::.ctor(string) = ( 01 00 07 6E 75 6D 62 65 72 73 00 00 )             // ...numbers..
  .custom instance void [System.Runtime]System.Reflection.AssemblyTitleAttribute::.ctor(string) = ( 01 00 07 6E 75 6D 62 65 72 73 00 00 )             // ...numbers..
  .hash algorithm 0x00008004
  .ver 1:0:0:0
}
.module numbers.dll
// MVID: {6d18d7f9-e387-4853-97c6-36c140ae0a96}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f54a5d4f000


// =============== CLASS MEMBERS DECLARATION ===================

.class private abstract auto ansi sealed beforefieldinit Numbers
       extends [System.Runtime]System.Object
{
  .class auto ansi sealed nested private Step
         extends [System.Runtime]System.MulticastDelegate
  {
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor(object 'object',
                                 native int 'method') runtime managed
    {
    } // end of method Step::.ctor

    .method public hidebysig newslot virtual 
            instance object  Invoke() runtime managed
    {
    } // end of method Step::Invoke

    .method public hidebysig newslot virtual 
            instance class [System.Runtime]System.IAsyncResult 
            BeginInvoke(class [System.Runtime]System.AsyncCallback callback,
                        object 'object') runtime managed
    {
    } // end of method Step::BeginInvoke

    .method public hidebysig newslot virtual 
            instance object  EndInvoke(class [System.Runtime]System.IAsyncResult result) runtime managed
    {
    } // end of method Step::EndInvoke

  } // end of class Step

  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Numbers/'<>c' '<>9'
    .field public static class Numbers/Step '<>9__3_0'
    .field public static class Numbers/Step '<>9__3_1'
    .field public static class Numbers/Step '<>9__3_2'
    .field public static class Numbers/Step '<>9__3_3'
    .field public static class Numbers/Step '<>9__3_4'
    .field public static class Numbers/Step '<>9__3_5'
    .field public static class Numbers/Step '<>9__3_6'
    .field public static class Numbers/Step '<>9__4_0'
    .field public static class Numbers/Step '<>9__4_1'
    .field public static class Numbers/Step '<>9__4_2'
    .field public static class Numbers/Step '<>9__4_3'
    .field public static class Numbers/Step '<>9__4_4'
    .field public static class Numbers/Step '<>9__4_5'
    .field public static class Numbers/Step '<>9__4_6'
    .field public static class Numbers/Step '<>9__4_7'
    .field public static class Numbers/Step '<>9__4_8'
    .field public static class Numbers/Step '<>9__4_9'
    .field public static class Numbers/Step '<>9__4_10'
    .field public static class Numbers/Step '<>9__4_11'
    .field public static class Numbers/Step '<>9__4_12'
    .field public static class Numbers/Step '<>9__4_13'
    .field public static class Numbers/Step '<>9__5_0'
    .field public static class Numbers/Step '<>9__5_1'
    .field public static class Numbers/Step '<>9__5_2'
    .field public static class Numbers/Step '<>9__5_3'
    .field public static class Numbers/Step '<>9__5_4'
    .field public static class Numbers/Step '<>9__5_5'
    .method private hidebysig specialname rtspecialname static 
            void  .cctor() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void Numbers/'<>c'::.ctor()
      IL_0005:  stsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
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

    .method assembly hidebysig instance object 
            '<Parsing>b__3_0'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldstr      " tRue "
      IL_0005:  call       bool [System.Runtime]System.Boolean::Parse(string)
      IL_000a:  box        [System.Runtime]System.Boolean
      IL_000f:  ret
    } // end of method '<>c'::'<Parsing>b__3_0'

    .method assembly hidebysig instance object 
            '<Parsing>b__3_1'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldstr      "yes"
      IL_0005:  call       bool [System.Runtime]System.Boolean::Parse(string)
      IL_000a:  box        [System.Runtime]System.Boolean
      IL_000f:  ret
    } // end of method '<>c'::'<Parsing>b__3_1'

    .method assembly hidebysig instance object 
            '<Parsing>b__3_2'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldstr      "ab"
      IL_0005:  call       char [System.Runtime]System.Char::Parse(string)
      IL_000a:  box        [System.Runtime]System.Char
      IL_000f:  ret
    } // end of method '<>c'::'<Parsing>b__3_2'

    .method assembly hidebysig instance object 
            '<Parsing>b__3_3'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldstr      "18446744073709551615"
      IL_0005:  call       uint64 [System.Runtime]System.UInt64::Parse(string)
      IL_000a:  box        [System.Runtime]System.UInt64
      IL_000f:  ret
    } // end of method '<>c'::'<Parsing>b__3_3'

    .method assembly hidebysig instance object 
            '<Parsing>b__3_4'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldstr      "-1"
      IL_0005:  call       uint16 [System.Runtime]System.UInt16::Parse(string)
      IL_000a:  box        [System.Runtime]System.UInt16
      IL_000f:  ret
    } // end of method '<>c'::'<Parsing>b__3_4'

    .method assembly hidebysig instance object 
            '<Parsing>b__3_5'() cil managed
    {
      // Code size       21 (0x15)
      .maxstack  8
      IL_0000:  ldstr      "0.1"
      IL_0005:  call       class [System.Runtime]System.Globalization.CultureInfo [System.Runtime]System.Globalization.CultureInfo::get_InvariantCulture()
      IL_000a:  call       float32 [System.Runtime]System.Single::Parse(string,
                                                                        class [System.Runtime]System.IFormatProvider)
      IL_000f:  box        [System.Runtime]System.Single
      IL_0014:  ret
    } // end of method '<>c'::'<Parsing>b__3_5'

    .method assembly hidebysig instance object 
            '<Parsing>b__3_6'() cil managed
    {
      // Code size       21 (0x15)
      .maxstack  8
      IL_0000:  ldstr      "FF"
      IL_0005:  ldc.i4     0x203
      IL_000a:  call       int8 [System.Runtime]System.SByte::Parse(string,
                                                                    valuetype [System.Runtime]System.Globalization.NumberStyles)
      IL_000f:  box        [System.Runtime]System.SByte
      IL_0014:  ret
    } // end of method '<>c'::'<Parsing>b__3_6'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_0'() cil managed
    {
      // Code size       184 (0xb8)
      .maxstack  4
      .locals init (int32 V_0,
               int64 V_1,
               uint8 V_2,
               char V_3,
               bool V_4)
      IL_0000:  ldc.i4.s   11
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.r8     2.5
      IL_0012:  call       int32 [System.Runtime]System.Convert::ToInt32(float64)
      IL_0017:  stloc.0
      IL_0018:  ldloca.s   V_0
      IL_001a:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_001f:  stelem.ref
      IL_0020:  dup
      IL_0021:  ldc.i4.1
      IL_0022:  ldstr      " "
      IL_0027:  stelem.ref
      IL_0028:  dup
      IL_0029:  ldc.i4.2
      IL_002a:  ldc.r8     3.5
      IL_0033:  call       int32 [System.Runtime]System.Convert::ToInt32(float64)
      IL_0038:  stloc.0
      IL_0039:  ldloca.s   V_0
      IL_003b:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0040:  stelem.ref
      IL_0041:  dup
      IL_0042:  ldc.i4.3
      IL_0043:  ldstr      " "
      IL_0048:  stelem.ref
      IL_0049:  dup
      IL_004a:  ldc.i4.4
      IL_004b:  ldc.r8     -0.5
      IL_0054:  call       int64 [System.Runtime]System.Convert::ToInt64(float64)
      IL_0059:  stloc.1
      IL_005a:  ldloca.s   V_1
      IL_005c:  call       instance string [System.Runtime]System.Int64::ToString()
      IL_0061:  stelem.ref
      IL_0062:  dup
      IL_0063:  ldc.i4.5
      IL_0064:  ldstr      " "
      IL_0069:  stelem.ref
      IL_006a:  dup
      IL_006b:  ldc.i4.6
      IL_006c:  ldc.i4.1
      IL_006d:  call       uint8 [System.Runtime]System.Convert::ToByte(bool)
      IL_0072:  stloc.2
      IL_0073:  ldloca.s   V_2
      IL_0075:  call       instance string [System.Runtime]System.Byte::ToString()
      IL_007a:  stelem.ref
      IL_007b:  dup
      IL_007c:  ldc.i4.7
      IL_007d:  ldstr      " "
      IL_0082:  stelem.ref
      IL_0083:  dup
      IL_0084:  ldc.i4.8
      IL_0085:  ldc.i4.s   65
      IL_0087:  call       char [System.Runtime]System.Convert::ToChar(int32)
      IL_008c:  stloc.3
      IL_008d:  ldloca.s   V_3
      IL_008f:  call       instance string [System.Runtime]System.Char::ToString()
      IL_0094:  stelem.ref
      IL_0095:  dup
      IL_0096:  ldc.i4.s   9
      IL_0098:  ldstr      " "
      IL_009d:  stelem.ref
      IL_009e:  dup
      IL_009f:  ldc.i4.s   10
      IL_00a1:  ldc.i4.m1
      IL_00a2:  conv.i8
      IL_00a3:  call       bool [System.Runtime]System.Convert::ToBoolean(int64)
      IL_00a8:  stloc.s    V_4
      IL_00aa:  ldloca.s   V_4
      IL_00ac:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00b1:  stelem.ref
      IL_00b2:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00b7:  ret
    } // end of method '<>c'::'<Conversions>b__4_0'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_1'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldc.i4     0x100
      IL_0005:  call       uint8 [System.Runtime]System.Convert::ToByte(int32)
      IL_000a:  box        [System.Runtime]System.Byte
      IL_000f:  ret
    } // end of method '<>c'::'<Conversions>b__4_1'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_2'() cil managed
    {
      // Code size       12 (0xc)
      .maxstack  8
      IL_0000:  ldc.i4.m1
      IL_0001:  call       uint32 [System.Runtime]System.Convert::ToUInt32(int32)
      IL_0006:  box        [System.Runtime]System.UInt32
      IL_000b:  ret
    } // end of method '<>c'::'<Conversions>b__4_2'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_3'() cil managed
    {
      // Code size       20 (0x14)
      .maxstack  8
      IL_0000:  ldc.r8     (00 00 00 00 00 00 F8 FF)
      IL_0009:  call       int32 [System.Runtime]System.Convert::ToInt32(float64)
      IL_000e:  box        [System.Runtime]System.Int32
      IL_0013:  ret
    } // end of method '<>c'::'<Conversions>b__4_3'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_4'() cil managed
    {
      // Code size       13 (0xd)
      .maxstack  8
      IL_0000:  ldc.i4.m1
      IL_0001:  conv.i8
      IL_0002:  call       int64 [System.Runtime]System.Convert::ToInt64(uint64)
      IL_0007:  box        [System.Runtime]System.Int64
      IL_000c:  ret
    } // end of method '<>c'::'<Conversions>b__4_4'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_5'() cil managed
    {
      // Code size       144 (0x90)
      .maxstack  4
      .locals init (float64 V_0,
               float32 V_1,
               int32 V_2)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.i4.m1
      IL_000a:  conv.i8
      IL_000b:  call       float64 [System.Runtime]System.Convert::ToDouble(uint64)
      IL_0010:  stloc.0
      IL_0011:  ldloca.s   V_0
      IL_0013:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0018:  stelem.ref
      IL_0019:  dup
      IL_001a:  ldc.i4.1
      IL_001b:  ldstr      " "
      IL_0020:  stelem.ref
      IL_0021:  dup
      IL_0022:  ldc.i4.2
      IL_0023:  ldstr      "1.5"
      IL_0028:  call       float32 [System.Runtime]System.Convert::ToSingle(string)
      IL_002d:  stloc.1
      IL_002e:  ldloca.s   V_1
      IL_0030:  call       instance string [System.Runtime]System.Single::ToString()
      IL_0035:  stelem.ref
      IL_0036:  dup
      IL_0037:  ldc.i4.3
      IL_0038:  ldstr      " "
      IL_003d:  stelem.ref
      IL_003e:  dup
      IL_003f:  ldc.i4.4
      IL_0040:  ldnull
      IL_0041:  call       int32 [System.Runtime]System.Convert::ToInt32(string)
      IL_0046:  stloc.2
      IL_0047:  ldloca.s   V_2
      IL_0049:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_004e:  stelem.ref
      IL_004f:  dup
      IL_0050:  ldc.i4.5
      IL_0051:  ldstr      " "
      IL_0056:  stelem.ref
      IL_0057:  dup
      IL_0058:  ldc.i4.6
      IL_0059:  ldstr      "42"
      IL_005e:  call       int32 [System.Runtime]System.Convert::ToInt32(object)
      IL_0063:  stloc.2
      IL_0064:  ldloca.s   V_2
      IL_0066:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_006b:  stelem.ref
      IL_006c:  dup
      IL_006d:  ldc.i4.7
      IL_006e:  ldstr      " "
      IL_0073:  stelem.ref
      IL_0074:  dup
      IL_0075:  ldc.i4.8
      IL_0076:  ldc.i4.7
      IL_0077:  box        [System.Runtime]System.Int32
      IL_007c:  call       float64 [System.Runtime]System.Convert::ToDouble(object)
      IL_0081:  stloc.0
      IL_0082:  ldloca.s   V_0
      IL_0084:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0089:  stelem.ref
      IL_008a:  call       string [System.Runtime]System.String::Concat(string[])
      IL_008f:  ret
    } // end of method '<>c'::'<Conversions>b__4_5'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_6'() cil managed
    {
      // Code size       128 (0x80)
      .maxstack  5
      .locals init (int32 V_0)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.i4.m1
      IL_000a:  ldc.i4.2
      IL_000b:  call       string [System.Runtime]System.Convert::ToString(int32,
                                                                           int32)
      IL_0010:  stelem.ref
      IL_0011:  dup
      IL_0012:  ldc.i4.1
      IL_0013:  ldstr      " "
      IL_0018:  stelem.ref
      IL_0019:  dup
      IL_001a:  ldc.i4.2
      IL_001b:  ldc.i4     0xff
      IL_0020:  conv.i8
      IL_0021:  ldc.i4.s   16
      IL_0023:  call       string [System.Runtime]System.Convert::ToString(int64,
                                                                           int32)
      IL_0028:  stelem.ref
      IL_0029:  dup
      IL_002a:  ldc.i4.3
      IL_002b:  ldstr      " "
      IL_0030:  stelem.ref
      IL_0031:  dup
      IL_0032:  ldc.i4.4
      IL_0033:  ldc.i4.s   -8
      IL_0035:  ldc.i4.8
      IL_0036:  call       string [System.Runtime]System.Convert::ToString(int16,
                                                                           int32)
      IL_003b:  stelem.ref
      IL_003c:  dup
      IL_003d:  ldc.i4.5
      IL_003e:  ldstr      " "
      IL_0043:  stelem.ref
      IL_0044:  dup
      IL_0045:  ldc.i4.6
      IL_0046:  ldstr      "ffffffff"
      IL_004b:  ldc.i4.s   16
      IL_004d:  call       int32 [System.Runtime]System.Convert::ToInt32(string,
                                                                         int32)
      IL_0052:  stloc.0
      IL_0053:  ldloca.s   V_0
      IL_0055:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_005a:  stelem.ref
      IL_005b:  dup
      IL_005c:  ldc.i4.7
      IL_005d:  ldstr      " "
      IL_0062:  stelem.ref
      IL_0063:  dup
      IL_0064:  ldc.i4.8
      IL_0065:  ldstr      "-17"
      IL_006a:  ldc.i4.s   10
      IL_006c:  call       int32 [System.Runtime]System.Convert::ToInt32(string,
                                                                         int32)
      IL_0071:  stloc.0
      IL_0072:  ldloca.s   V_0
      IL_0074:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0079:  stelem.ref
      IL_007a:  call       string [System.Runtime]System.String::Concat(string[])
      IL_007f:  ret
    } // end of method '<>c'::'<Conversions>b__4_6'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_7'() cil managed
    {
      // Code size       101 (0x65)
      .maxstack  5
      .locals init (int16 V_0,
               float32 V_1)
      IL_0000:  ldc.i4.5
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldc.r8     1.5
      IL_0011:  call       uint8[] [System.Runtime]System.BitConverter::GetBytes(float64)
      IL_0016:  call       string [System.Runtime]System.BitConverter::ToString(uint8[])
      IL_001b:  stelem.ref
      IL_001c:  dup
      IL_001d:  ldc.i4.1
      IL_001e:  ldstr      " "
      IL_0023:  stelem.ref
      IL_0024:  dup
      IL_0025:  ldc.i4.2
      IL_0026:  ldc.i4.s   -2
      IL_0028:  call       uint8[] [System.Runtime]System.BitConverter::GetBytes(int32)
      IL_002d:  ldc.i4.2
      IL_002e:  call       int16 [System.Runtime]System.BitConverter::ToInt16(uint8[],
                                                                              int32)
      IL_0033:  stloc.0
      IL_0034:  ldloca.s   V_0
      IL_0036:  call       instance string [System.Runtime]System.Int16::ToString()
      IL_003b:  stelem.ref
      IL_003c:  dup
      IL_003d:  ldc.i4.3
      IL_003e:  ldstr      " "
      IL_0043:  stelem.ref
      IL_0044:  dup
      IL_0045:  ldc.i4.4
      IL_0046:  ldc.r4     0.25
      IL_004b:  call       uint8[] [System.Runtime]System.BitConverter::GetBytes(float32)
      IL_0050:  ldc.i4.0
      IL_0051:  call       float32 [System.Runtime]System.BitConverter::ToSingle(uint8[],
                                                                                 int32)
      IL_0056:  stloc.1
      IL_0057:  ldloca.s   V_1
      IL_0059:  call       instance string [System.Runtime]System.Single::ToString()
      IL_005e:  stelem.ref
      IL_005f:  call       string [System.Runtime]System.String::Concat(string[])
      IL_0064:  ret
    } // end of method '<>c'::'<Conversions>b__4_7'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_8'() cil managed
    {
      // Code size       97 (0x61)
      .maxstack  5
      .locals init (float64 V_0,
               bool V_1)
      IL_0000:  ldc.i4.5
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldc.r8     1
      IL_0011:  call       int64 [System.Runtime]System.BitConverter::DoubleToInt64Bits(float64)
      IL_0016:  ldc.i4.1
      IL_0017:  conv.i8
      IL_0018:  add
      IL_0019:  call       float64 [System.Runtime]System.BitConverter::Int64BitsToDouble(int64)
      IL_001e:  stloc.0
      IL_001f:  ldloca.s   V_0
      IL_0021:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0026:  stelem.ref
      IL_0027:  dup
      IL_0028:  ldc.i4.1
      IL_0029:  ldstr      " "
      IL_002e:  stelem.ref
      IL_002f:  dup
      IL_0030:  ldc.i4.2
      IL_0031:  ldsflda    bool [System.Runtime]System.BitConverter::IsLittleEndian
      IL_0036:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_003b:  stelem.ref
      IL_003c:  dup
      IL_003d:  ldc.i4.3
      IL_003e:  ldstr      " "
      IL_0043:  stelem.ref
      IL_0044:  dup
      IL_0045:  ldc.i4.4
      IL_0046:  ldc.i4.1
      IL_0047:  call       uint8[] [System.Runtime]System.BitConverter::GetBytes(bool)
      IL_004c:  ldc.i4.0
      IL_004d:  call       bool [System.Runtime]System.BitConverter::ToBoolean(uint8[],
                                                                               int32)
      IL_0052:  stloc.1
      IL_0053:  ldloca.s   V_1
      IL_0055:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_005a:  stelem.ref
      IL_005b:  call       string [System.Runtime]System.String::Concat(string[])
      IL_0060:  ret
    } // end of method '<>c'::'<Conversions>b__4_8'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_9'() cil managed
    {
      // Code size       152 (0x98)
      .maxstack  5
      .locals init (native int V_0,
               int64 V_1,
               int32 V_2,
               bool V_3,
               native uint V_4)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.i4.s   -5
      IL_000b:  newobj     instance void [System.Runtime]System.IntPtr::.ctor(int32)
      IL_0010:  stloc.0
      IL_0011:  ldloca.s   V_0
      IL_0013:  call       instance int64 [System.Runtime]System.IntPtr::ToInt64()
      IL_0018:  stloc.1
      IL_0019:  ldloca.s   V_1
      IL_001b:  call       instance string [System.Runtime]System.Int64::ToString()
      IL_0020:  stelem.ref
      IL_0021:  dup
      IL_0022:  ldc.i4.1
      IL_0023:  ldstr      " "
      IL_0028:  stelem.ref
      IL_0029:  dup
      IL_002a:  ldc.i4.2
      IL_002b:  call       int32 [System.Runtime]System.IntPtr::get_Size()
      IL_0030:  stloc.2
      IL_0031:  ldloca.s   V_2
      IL_0033:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0038:  stelem.ref
      IL_0039:  dup
      IL_003a:  ldc.i4.3
      IL_003b:  ldstr      " "
      IL_0040:  stelem.ref
      IL_0041:  dup
      IL_0042:  ldc.i4.4
      IL_0043:  ldsfld     native int [System.Runtime]System.IntPtr::Zero
      IL_0048:  ldc.i4.0
      IL_0049:  newobj     instance void [System.Runtime]System.IntPtr::.ctor(int32)
      IL_004e:  ceq
      IL_0050:  stloc.3
      IL_0051:  ldloca.s   V_3
      IL_0053:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0058:  stelem.ref
      IL_0059:  dup
      IL_005a:  ldc.i4.5
      IL_005b:  ldstr      " "
      IL_0060:  stelem.ref
      IL_0061:  dup
      IL_0062:  ldc.i4.6
      IL_0063:  ldc.i4.s   9
      IL_0065:  newobj     instance void [System.Runtime]System.UIntPtr::.ctor(uint32)
      IL_006a:  stloc.s    V_4
      IL_006c:  ldloca.s   V_4
      IL_006e:  call       instance string [System.Runtime]System.UIntPtr::ToString()
      IL_0073:  stelem.ref
      IL_0074:  dup
      IL_0075:  ldc.i4.7
      IL_0076:  ldstr      " "
      IL_007b:  stelem.ref
      IL_007c:  dup
      IL_007d:  ldc.i4.8
      IL_007e:  ldsfld     native int [System.Runtime]System.IntPtr::Zero
      IL_0083:  ldc.i4.3
      IL_0084:  call       native int [System.Runtime]System.IntPtr::Add(native int,
                                                                         int32)
      IL_0089:  stloc.0
      IL_008a:  ldloca.s   V_0
      IL_008c:  call       instance string [System.Runtime]System.IntPtr::ToString()
      IL_0091:  stelem.ref
      IL_0092:  call       string [System.Runtime]System.String::Concat(string[])
      IL_0097:  ret
    } // end of method '<>c'::'<Conversions>b__4_9'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_10'() cil managed
    {
      // Code size       189 (0xbd)
      .maxstack  5
      .locals init (int32 V_0,
               uint8 V_1,
               char V_2,
               uint32 V_3,
               bool V_4)
      IL_0000:  ldc.i4.s   11
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.i4.1
      IL_000a:  stloc.0
      IL_000b:  ldloca.s   V_0
      IL_000d:  ldc.i4.2
      IL_000e:  call       instance int32 [System.Runtime]System.Int32::CompareTo(int32)
      IL_0013:  stloc.0
      IL_0014:  ldloca.s   V_0
      IL_0016:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_001b:  stelem.ref
      IL_001c:  dup
      IL_001d:  ldc.i4.1
      IL_001e:  ldstr      " "
      IL_0023:  stelem.ref
      IL_0024:  dup
      IL_0025:  ldc.i4.2
      IL_0026:  ldc.i4.s   9
      IL_0028:  stloc.1
      IL_0029:  ldloca.s   V_1
      IL_002b:  ldc.i4     0xc8
      IL_0030:  call       instance int32 [System.Runtime]System.Byte::CompareTo(uint8)
      IL_0035:  stloc.0
      IL_0036:  ldloca.s   V_0
      IL_0038:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_003d:  stelem.ref
      IL_003e:  dup
      IL_003f:  ldc.i4.3
      IL_0040:  ldstr      " "
      IL_0045:  stelem.ref
      IL_0046:  dup
      IL_0047:  ldc.i4.4
      IL_0048:  ldc.i4.s   97
      IL_004a:  stloc.2
      IL_004b:  ldloca.s   V_2
      IL_004d:  ldc.i4.s   100
      IL_004f:  call       instance int32 [System.Runtime]System.Char::CompareTo(char)
      IL_0054:  stloc.0
      IL_0055:  ldloca.s   V_0
      IL_0057:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_005c:  stelem.ref
      IL_005d:  dup
      IL_005e:  ldc.i4.5
      IL_005f:  ldstr      " "
      IL_0064:  stelem.ref
      IL_0065:  dup
      IL_0066:  ldc.i4.6
      IL_0067:  ldc.i4.m1
      IL_0068:  stloc.3
      IL_0069:  ldloca.s   V_3
      IL_006b:  ldc.i4.1
      IL_006c:  call       instance int32 [System.Runtime]System.UInt32::CompareTo(uint32)
      IL_0071:  stloc.0
      IL_0072:  ldloca.s   V_0
      IL_0074:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0079:  stelem.ref
      IL_007a:  dup
      IL_007b:  ldc.i4.7
      IL_007c:  ldstr      " "
      IL_0081:  stelem.ref
      IL_0082:  dup
      IL_0083:  ldc.i4.8
      IL_0084:  ldc.i4.1
      IL_0085:  stloc.s    V_4
      IL_0087:  ldloca.s   V_4
      IL_0089:  ldc.i4.0
      IL_008a:  call       instance int32 [System.Runtime]System.Boolean::CompareTo(bool)
      IL_008f:  stloc.0
      IL_0090:  ldloca.s   V_0
      IL_0092:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0097:  stelem.ref
      IL_0098:  dup
      IL_0099:  ldc.i4.s   9
      IL_009b:  ldstr      " "
      IL_00a0:  stelem.ref
      IL_00a1:  dup
      IL_00a2:  ldc.i4.s   10
      IL_00a4:  ldc.i4.1
      IL_00a5:  stloc.0
      IL_00a6:  ldloca.s   V_0
      IL_00a8:  ldnull
      IL_00a9:  call       instance int32 [System.Runtime]System.Int32::CompareTo(object)
      IL_00ae:  stloc.0
      IL_00af:  ldloca.s   V_0
      IL_00b1:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_00b6:  stelem.ref
      IL_00b7:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00bc:  ret
    } // end of method '<>c'::'<Conversions>b__4_10'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_11'() cil managed
    {
      // Code size       211 (0xd3)
      .maxstack  5
      .locals init (float64 V_0,
               int32 V_1,
               bool V_2)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.r8     (00 00 00 00 00 00 F8 FF)
      IL_0012:  stloc.0
      IL_0013:  ldloca.s   V_0
      IL_0015:  ldc.r8     0.0
      IL_001e:  call       instance int32 [System.Runtime]System.Double::CompareTo(float64)
      IL_0023:  stloc.1
      IL_0024:  ldloca.s   V_1
      IL_0026:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_002b:  stelem.ref
      IL_002c:  dup
      IL_002d:  ldc.i4.1
      IL_002e:  ldstr      " "
      IL_0033:  stelem.ref
      IL_0034:  dup
      IL_0035:  ldc.i4.2
      IL_0036:  ldc.r8     (00 00 00 00 00 00 F8 FF)
      IL_003f:  stloc.0
      IL_0040:  ldloca.s   V_0
      IL_0042:  ldc.r8     (00 00 00 00 00 00 F8 FF)
      IL_004b:  call       instance bool [System.Runtime]System.Double::Equals(float64)
      IL_0050:  stloc.2
      IL_0051:  ldloca.s   V_2
      IL_0053:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0058:  stelem.ref
      IL_0059:  dup
      IL_005a:  ldc.i4.3
      IL_005b:  ldstr      " "
      IL_0060:  stelem.ref
      IL_0061:  dup
      IL_0062:  ldc.i4.4
      IL_0063:  ldc.r8     0.0
      IL_006c:  stloc.0
      IL_006d:  ldloca.s   V_0
      IL_006f:  ldc.r8     -0.0
      IL_0078:  call       instance bool [System.Runtime]System.Double::Equals(float64)
      IL_007d:  stloc.2
      IL_007e:  ldloca.s   V_2
      IL_0080:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0085:  stelem.ref
      IL_0086:  dup
      IL_0087:  ldc.i4.5
      IL_0088:  ldstr      " "
      IL_008d:  stelem.ref
      IL_008e:  dup
      IL_008f:  ldc.i4.6
      IL_0090:  ldc.i4.1
      IL_0091:  stloc.1
      IL_0092:  ldloca.s   V_1
      IL_0094:  ldc.i4.1
      IL_0095:  conv.i8
      IL_0096:  box        [System.Runtime]System.Int64
      IL_009b:  call       instance bool [System.Runtime]System.Int32::Equals(object)
      IL_00a0:  stloc.2
      IL_00a1:  ldloca.s   V_2
      IL_00a3:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00a8:  stelem.ref
      IL_00a9:  dup
      IL_00aa:  ldc.i4.7
      IL_00ab:  ldstr      " "
      IL_00b0:  stelem.ref
      IL_00b1:  dup
      IL_00b2:  ldc.i4.8
      IL_00b3:  ldc.i4.2
      IL_00b4:  box        [System.Runtime]System.Int32
      IL_00b9:  ldc.i4.2
      IL_00ba:  box        [System.Runtime]System.Int32
      IL_00bf:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
      IL_00c4:  stloc.2
      IL_00c5:  ldloca.s   V_2
      IL_00c7:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00cc:  stelem.ref
      IL_00cd:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00d2:  ret
    } // end of method '<>c'::'<Conversions>b__4_11'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_12'() cil managed
    {
      // Code size       20 (0x14)
      .maxstack  2
      .locals init (int32 V_0)
      IL_0000:  ldc.i4.1
      IL_0001:  stloc.0
      IL_0002:  ldloca.s   V_0
      IL_0004:  ldstr      "1"
      IL_0009:  call       instance int32 [System.Runtime]System.Int32::CompareTo(object)
      IL_000e:  box        [System.Runtime]System.Int32
      IL_0013:  ret
    } // end of method '<>c'::'<Conversions>b__4_12'

    .method assembly hidebysig instance object 
            '<Conversions>b__4_13'() cil managed
    {
      // Code size       199 (0xc7)
      .maxstack  4
      .locals init (int32 V_0,
               int64 V_1,
               float64 V_2,
               char V_3,
               bool V_4,
               float32 V_5)
      IL_0000:  ldc.i4.s   11
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.i4.s   -7
      IL_000b:  stloc.0
      IL_000c:  ldloca.s   V_0
      IL_000e:  call       instance int32 [System.Runtime]System.Int32::GetHashCode()
      IL_0013:  stloc.0
      IL_0014:  ldloca.s   V_0
      IL_0016:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_001b:  stelem.ref
      IL_001c:  dup
      IL_001d:  ldc.i4.1
      IL_001e:  ldstr      " "
      IL_0023:  stelem.ref
      IL_0024:  dup
      IL_0025:  ldc.i4.2
      IL_0026:  ldc.i8     0x10000000000
      IL_002f:  stloc.1
      IL_0030:  ldloca.s   V_1
      IL_0032:  call       instance int32 [System.Runtime]System.Int64::GetHashCode()
      IL_0037:  stloc.0
      IL_0038:  ldloca.s   V_0
      IL_003a:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_003f:  stelem.ref
      IL_0040:  dup
      IL_0041:  ldc.i4.3
      IL_0042:  ldstr      " "
      IL_0047:  stelem.ref
      IL_0048:  dup
      IL_0049:  ldc.i4.4
      IL_004a:  ldc.r8     1.5
      IL_0053:  stloc.2
      IL_0054:  ldloca.s   V_2
      IL_0056:  call       instance int32 [System.Runtime]System.Double::GetHashCode()
      IL_005b:  stloc.0
      IL_005c:  ldloca.s   V_0
      IL_005e:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0063:  stelem.ref
      IL_0064:  dup
      IL_0065:  ldc.i4.5
      IL_0066:  ldstr      " "
      IL_006b:  stelem.ref
      IL_006c:  dup
      IL_006d:  ldc.i4.6
      IL_006e:  ldc.i4.s   97
      IL_0070:  stloc.3
      IL_0071:  ldloca.s   V_3
      IL_0073:  call       instance int32 [System.Runtime]System.Char::GetHashCode()
      IL_0078:  stloc.0
      IL_0079:  ldloca.s   V_0
      IL_007b:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0080:  stelem.ref
      IL_0081:  dup
      IL_0082:  ldc.i4.7
      IL_0083:  ldstr      " "
      IL_0088:  stelem.ref
      IL_0089:  dup
      IL_008a:  ldc.i4.8
      IL_008b:  ldc.i4.1
      IL_008c:  stloc.s    V_4
      IL_008e:  ldloca.s   V_4
      IL_0090:  call       instance int32 [System.Runtime]System.Boolean::GetHashCode()
      IL_0095:  stloc.0
      IL_0096:  ldloca.s   V_0
      IL_0098:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_009d:  stelem.ref
      IL_009e:  dup
      IL_009f:  ldc.i4.s   9
      IL_00a1:  ldstr      " "
      IL_00a6:  stelem.ref
      IL_00a7:  dup
      IL_00a8:  ldc.i4.s   10
      IL_00aa:  ldc.r4     2
      IL_00af:  stloc.s    V_5
      IL_00b1:  ldloca.s   V_5
      IL_00b3:  call       instance int32 [System.Runtime]System.Single::GetHashCode()
      IL_00b8:  stloc.0
      IL_00b9:  ldloca.s   V_0
      IL_00bb:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_00c0:  stelem.ref
      IL_00c1:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00c6:  ret
    } // end of method '<>c'::'<Conversions>b__4_13'

    .method assembly hidebysig instance object 
            '<Mathematics>b__5_0'() cil managed
    {
      // Code size       207 (0xcf)
      .maxstack  5
      .locals init (float64 V_0)
      IL_0000:  ldc.i4.s   11
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.r8     2.5
      IL_0012:  call       float64 [System.Runtime]System.Math::Round(float64)
      IL_0017:  stloc.0
      IL_0018:  ldloca.s   V_0
      IL_001a:  call       instance string [System.Runtime]System.Double::ToString()
      IL_001f:  stelem.ref
      IL_0020:  dup
      IL_0021:  ldc.i4.1
      IL_0022:  ldstr      " "
      IL_0027:  stelem.ref
      IL_0028:  dup
      IL_0029:  ldc.i4.2
      IL_002a:  ldc.r8     -2.5
      IL_0033:  ldc.i4.1
      IL_0034:  call       float64 [System.Runtime]System.Math::Round(float64,
                                                                      valuetype [System.Runtime]System.MidpointRounding)
      IL_0039:  stloc.0
      IL_003a:  ldloca.s   V_0
      IL_003c:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0041:  stelem.ref
      IL_0042:  dup
      IL_0043:  ldc.i4.3
      IL_0044:  ldstr      " "
      IL_0049:  stelem.ref
      IL_004a:  dup
      IL_004b:  ldc.i4.4
      IL_004c:  ldc.r8     1.2344999999999999
      IL_0055:  ldc.i4.2
      IL_0056:  call       float64 [System.Runtime]System.Math::Round(float64,
                                                                      int32)
      IL_005b:  stloc.0
      IL_005c:  ldloca.s   V_0
      IL_005e:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0063:  stelem.ref
      IL_0064:  dup
      IL_0065:  ldc.i4.5
      IL_0066:  ldstr      " "
      IL_006b:  stelem.ref
      IL_006c:  dup
      IL_006d:  ldc.i4.6
      IL_006e:  ldc.r8     -1.7
      IL_0077:  call       float64 [System.Runtime]System.Math::Truncate(float64)
      IL_007c:  stloc.0
      IL_007d:  ldloca.s   V_0
      IL_007f:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0084:  stelem.ref
      IL_0085:  dup
      IL_0086:  ldc.i4.7
      IL_0087:  ldstr      " "
      IL_008c:  stelem.ref
      IL_008d:  dup
      IL_008e:  ldc.i4.8
      IL_008f:  ldc.r8     -0.5
      IL_0098:  call       float64 [System.Runtime]System.Math::Ceiling(float64)
      IL_009d:  stloc.0
      IL_009e:  ldloca.s   V_0
      IL_00a0:  call       instance string [System.Runtime]System.Double::ToString()
      IL_00a5:  stelem.ref
      IL_00a6:  dup
      IL_00a7:  ldc.i4.s   9
      IL_00a9:  ldstr      " "
      IL_00ae:  stelem.ref
      IL_00af:  dup
      IL_00b0:  ldc.i4.s   10
      IL_00b2:  ldc.r8     1.0000000000000001e+300
      IL_00bb:  call       float64 [System.Runtime]System.Math::Floor(float64)
      IL_00c0:  stloc.0
      IL_00c1:  ldloca.s   V_0
      IL_00c3:  call       instance string [System.Runtime]System.Double::ToString()
      IL_00c8:  stelem.ref
      IL_00c9:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00ce:  ret
    } // end of method '<>c'::'<Mathematics>b__5_0'

    .method assembly hidebysig instance object 
            '<Mathematics>b__5_1'() cil managed
    {
      // Code size       221 (0xdd)
      .maxstack  6
      .locals init (float64 V_0,
               float32 V_1,
               uint32 V_2,
               int32 V_3)
      IL_0000:  ldc.i4.s   11
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.r8     0.0
      IL_0012:  ldc.r8     -0.0
      IL_001b:  call       float64 [System.Runtime]System.Math::Max(float64,
                                                                    float64)
      IL_0020:  stloc.0
      IL_0021:  ldloca.s   V_0
      IL_0023:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0028:  stelem.ref
      IL_0029:  dup
      IL_002a:  ldc.i4.1
      IL_002b:  ldstr      " "
      IL_0030:  stelem.ref
      IL_0031:  dup
      IL_0032:  ldc.i4.2
      IL_0033:  ldc.r8     0.0
      IL_003c:  ldc.r8     -0.0
      IL_0045:  call       float64 [System.Runtime]System.Math::Min(float64,
                                                                    float64)
      IL_004a:  stloc.0
      IL_004b:  ldloca.s   V_0
      IL_004d:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0052:  stelem.ref
      IL_0053:  dup
      IL_0054:  ldc.i4.3
      IL_0055:  ldstr      " "
      IL_005a:  stelem.ref
      IL_005b:  dup
      IL_005c:  ldc.i4.4
      IL_005d:  ldc.r8     (00 00 00 00 00 00 F8 FF)
      IL_0066:  ldc.r8     1
      IL_006f:  call       float64 [System.Runtime]System.Math::Max(float64,
                                                                    float64)
      IL_0074:  stloc.0
      IL_0075:  ldloca.s   V_0
      IL_0077:  call       instance string [System.Runtime]System.Double::ToString()
      IL_007c:  stelem.ref
      IL_007d:  dup
      IL_007e:  ldc.i4.5
      IL_007f:  ldstr      " "
      IL_0084:  stelem.ref
      IL_0085:  dup
      IL_0086:  ldc.i4.6
      IL_0087:  ldc.r4     1
      IL_008c:  ldc.r4     (00 00 C0 FF)
      IL_0091:  call       float32 [System.Runtime]System.Math::Min(float32,
                                                                    float32)
      IL_0096:  stloc.1
      IL_0097:  ldloca.s   V_1
      IL_0099:  call       instance string [System.Runtime]System.Single::ToString()
      IL_009e:  stelem.ref
      IL_009f:  dup
      IL_00a0:  ldc.i4.7
      IL_00a1:  ldstr      " "
      IL_00a6:  stelem.ref
      IL_00a7:  dup
      IL_00a8:  ldc.i4.8
      IL_00a9:  ldc.i4.3
      IL_00aa:  ldc.i4.m1
      IL_00ab:  call       uint32 [System.Runtime]System.Math::Max(uint32,
                                                                   uint32)
      IL_00b0:  stloc.2
      IL_00b1:  ldloca.s   V_2
      IL_00b3:  call       instance string [System.Runtime]System.UInt32::ToString()
      IL_00b8:  stelem.ref
      IL_00b9:  dup
      IL_00ba:  ldc.i4.s   9
      IL_00bc:  ldstr      " "
      IL_00c1:  stelem.ref
      IL_00c2:  dup
      IL_00c3:  ldc.i4.s   10
      IL_00c5:  ldc.i4.s   9
      IL_00c7:  ldc.i4.1
      IL_00c8:  ldc.i4.5
      IL_00c9:  call       int32 [System.Runtime]System.Math::Clamp(int32,
                                                                    int32,
                                                                    int32)
      IL_00ce:  stloc.3
      IL_00cf:  ldloca.s   V_3
      IL_00d1:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_00d6:  stelem.ref
      IL_00d7:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00dc:  ret
    } // end of method '<>c'::'<Mathematics>b__5_1'

    .method assembly hidebysig instance object 
            '<Mathematics>b__5_2'() cil managed
    {
      // Code size       281 (0x119)
      .maxstack  5
      .locals init (float64 V_0,
               float32 V_1)
      IL_0000:  ldc.i4.s   13
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.r8     2
      IL_0012:  ldc.r8     0.5
      IL_001b:  call       float64 [System.Runtime]System.Math::Pow(float64,
                                                                    float64)
      IL_0020:  stloc.0
      IL_0021:  ldloca.s   V_0
      IL_0023:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0028:  stelem.ref
      IL_0029:  dup
      IL_002a:  ldc.i4.1
      IL_002b:  ldstr      " "
      IL_0030:  stelem.ref
      IL_0031:  dup
      IL_0032:  ldc.i4.2
      IL_0033:  ldc.r8     8
      IL_003c:  ldc.r8     2
      IL_0045:  call       float64 [System.Runtime]System.Math::Log(float64,
                                                                    float64)
      IL_004a:  stloc.0
      IL_004b:  ldloca.s   V_0
      IL_004d:  call       instance string [System.Runtime]System.Double::ToString()
      IL_0052:  stelem.ref
      IL_0053:  dup
      IL_0054:  ldc.i4.3
      IL_0055:  ldstr      " "
      IL_005a:  stelem.ref
      IL_005b:  dup
      IL_005c:  ldc.i4.4
      IL_005d:  ldc.r8     2
      IL_0066:  ldc.r8     1
      IL_006f:  call       float64 [System.Runtime]System.Math::Log(float64,
                                                                    float64)
      IL_0074:  stloc.0
      IL_0075:  ldloca.s   V_0
      IL_0077:  call       instance string [System.Runtime]System.Double::ToString()
      IL_007c:  stelem.ref
      IL_007d:  dup
      IL_007e:  ldc.i4.5
      IL_007f:  ldstr      " "
      IL_0084:  stelem.ref
      IL_0085:  dup
      IL_0086:  ldc.i4.6
      IL_0087:  ldc.r8     1
      IL_0090:  ldc.r8     -1
      IL_0099:  call       float64 [System.Runtime]System.Math::Atan2(float64,
                                                                      float64)
      IL_009e:  stloc.0
      IL_009f:  ldloca.s   V_0
      IL_00a1:  call       instance string [System.Runtime]System.Double::ToString()
      IL_00a6:  stelem.ref
      IL_00a7:  dup
      IL_00a8:  ldc.i4.7
      IL_00a9:  ldstr      " "
      IL_00ae:  stelem.ref
      IL_00af:  dup
      IL_00b0:  ldc.i4.8
      IL_00b1:  ldc.r8     7
      IL_00ba:  ldc.r8     4
      IL_00c3:  call       float64 [System.Runtime]System.Math::IEEERemainder(float64,
                                                                              float64)
      IL_00c8:  stloc.0
      IL_00c9:  ldloca.s   V_0
      IL_00cb:  call       instance string [System.Runtime]System.Double::ToString()
      IL_00d0:  stelem.ref
      IL_00d1:  dup
      IL_00d2:  ldc.i4.s   9
      IL_00d4:  ldstr      " "
      IL_00d9:  stelem.ref
      IL_00da:  dup
      IL_00db:  ldc.i4.s   10
      IL_00dd:  ldc.r8     27
      IL_00e6:  call       float64 [System.Runtime]System.Math::Cbrt(float64)
      IL_00eb:  stloc.0
      IL_00ec:  ldloca.s   V_0
      IL_00ee:  call       instance string [System.Runtime]System.Double::ToString()
      IL_00f3:  stelem.ref
      IL_00f4:  dup
      IL_00f5:  ldc.i4.s   11
      IL_00f7:  ldstr      " "
      IL_00fc:  stelem.ref
      IL_00fd:  dup
      IL_00fe:  ldc.i4.s   12
      IL_0100:  ldc.r4     2
      IL_0105:  call       float32 [System.Runtime]System.MathF::Sqrt(float32)
      IL_010a:  stloc.1
      IL_010b:  ldloca.s   V_1
      IL_010d:  call       instance string [System.Runtime]System.Single::ToString()
      IL_0112:  stelem.ref
      IL_0113:  call       string [System.Runtime]System.String::Concat(string[])
      IL_0118:  ret
    } // end of method '<>c'::'<Mathematics>b__5_2'

    .method assembly hidebysig instance object 
            '<Mathematics>b__5_3'() cil managed
    {
      // Code size       192 (0xc0)
      .maxstack  5
      .locals init (int64 V_0,
               int32 V_1,
               bool V_2)
      IL_0000:  ldc.i4.s   11
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.i4.s   -3
      IL_000b:  conv.i8
      IL_000c:  call       int64 [System.Runtime]System.Math::Abs(int64)
      IL_0011:  stloc.0
      IL_0012:  ldloca.s   V_0
      IL_0014:  call       instance string [System.Runtime]System.Int64::ToString()
      IL_0019:  stelem.ref
      IL_001a:  dup
      IL_001b:  ldc.i4.1
      IL_001c:  ldstr      " "
      IL_0021:  stelem.ref
      IL_0022:  dup
      IL_0023:  ldc.i4.2
      IL_0024:  ldc.r8     -0.10000000000000001
      IL_002d:  call       int32 [System.Runtime]System.Math::Sign(float64)
      IL_0032:  stloc.1
      IL_0033:  ldloca.s   V_1
      IL_0035:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_003a:  stelem.ref
      IL_003b:  dup
      IL_003c:  ldc.i4.3
      IL_003d:  ldstr      " "
      IL_0042:  stelem.ref
      IL_0043:  dup
      IL_0044:  ldc.i4.4
      IL_0045:  ldc.i4     0x40000000
      IL_004a:  ldc.i4.8
      IL_004b:  call       int64 [System.Runtime]System.Math::BigMul(int32,
                                                                     int32)
      IL_0050:  stloc.0
      IL_0051:  ldloca.s   V_0
      IL_0053:  call       instance string [System.Runtime]System.Int64::ToString()
      IL_0058:  stelem.ref
      IL_0059:  dup
      IL_005a:  ldc.i4.5
      IL_005b:  ldstr      " "
      IL_0060:  stelem.ref
      IL_0061:  dup
      IL_0062:  ldc.i4.6
      IL_0063:  ldc.r8     -0.0
      IL_006c:  call       bool [System.Runtime]System.Double::IsNegative(float64)
      IL_0071:  stloc.2
      IL_0072:  ldloca.s   V_2
      IL_0074:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0079:  stelem.ref
      IL_007a:  dup
      IL_007b:  ldc.i4.7
      IL_007c:  ldstr      " "
      IL_0081:  stelem.ref
      IL_0082:  dup
      IL_0083:  ldc.i4.8
      IL_0084:  ldc.r4     1
      IL_0089:  call       bool [System.Runtime]System.Single::IsFinite(float32)
      IL_008e:  stloc.2
      IL_008f:  ldloca.s   V_2
      IL_0091:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0096:  stelem.ref
      IL_0097:  dup
      IL_0098:  ldc.i4.s   9
      IL_009a:  ldstr      " "
      IL_009f:  stelem.ref
      IL_00a0:  dup
      IL_00a1:  ldc.i4.s   10
      IL_00a3:  ldc.r8     (00 00 00 00 00 00 F0 FF)
      IL_00ac:  call       bool [System.Runtime]System.Double::IsInfinity(float64)
      IL_00b1:  stloc.2
      IL_00b2:  ldloca.s   V_2
      IL_00b4:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00b9:  stelem.ref
      IL_00ba:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00bf:  ret
    } // end of method '<>c'::'<Mathematics>b__5_3'

    .method assembly hidebysig instance object 
            '<Mathematics>b__5_4'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldc.i4     0x80000000
      IL_0005:  call       int32 [System.Runtime]System.Math::Abs(int32)
      IL_000a:  box        [System.Runtime]System.Int32
      IL_000f:  ret
    } // end of method '<>c'::'<Mathematics>b__5_4'

    .method assembly hidebysig instance object 
            '<Mathematics>b__5_5'() cil managed
    {
      // Code size       20 (0x14)
      .maxstack  8
      IL_0000:  ldc.r8     (00 00 00 00 00 00 F8 FF)
      IL_0009:  call       int32 [System.Runtime]System.Math::Sign(float64)
      IL_000e:  box        [System.Runtime]System.Int32
      IL_0013:  ret
    } // end of method '<>c'::'<Mathematics>b__5_5'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass3_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public string s
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass3_0'::.ctor

    .method assembly hidebysig instance object 
            '<Parsing>b__7'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Numbers/'<>c__DisplayClass3_0'::s
      IL_0006:  call       int32 [System.Runtime]System.Int32::Parse(string)
      IL_000b:  box        [System.Runtime]System.Int32
      IL_0010:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Parsing>b__7'

  } // end of class '<>c__DisplayClass3_0'

  .method private hidebysig static void  Show(class Numbers/Step step) cil managed
  {
    // Code size       49 (0x31)
    .maxstack  3
    .locals init (class [System.Runtime]System.Exception V_0)
    .try
    {
      IL_0000:  ldarg.0
      IL_0001:  callvirt   instance object Numbers/Step::Invoke()
      IL_0006:  call       void [System.Console]System.Console::WriteLine(object)
      IL_000b:  leave.s    IL_0030

    }  // end .try
    catch [System.Runtime]System.Exception 
    {
      IL_000d:  stloc.0
      IL_000e:  ldloc.0
      IL_000f:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_0014:  callvirt   instance string [System.Runtime]System.Reflection.MemberInfo::get_Name()
      IL_0019:  ldstr      ": "
      IL_001e:  ldloc.0
      IL_001f:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_0024:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_0029:  call       void [System.Console]System.Console::WriteLine(string)
      IL_002e:  leave.s    IL_0030

    }  // end handler
    IL_0030:  ret
  } // end of method Numbers::Show

  .method private hidebysig static void  Formats() cil managed
  {
    // Code size       971 (0x3cb)
    .maxstack  4
    .locals init (string[] V_0,
             object[] V_1,
             string[] V_2,
             int32 V_3,
             string V_4,
             object[] V_5,
             int32 V_6,
             class [System.Runtime]System.IFormattable V_7,
             float64[] V_8,
             float64 V_9,
             float32 V_10)
    IL_0000:  ldc.i4.s   42
    IL_0002:  newarr     [System.Runtime]System.String
    IL_0007:  dup
    IL_0008:  ldc.i4.0
    IL_0009:  ldstr      ""
    IL_000e:  stelem.ref
    IL_000f:  dup
    IL_0010:  ldc.i4.1
    IL_0011:  ldstr      "G"
    IL_0016:  stelem.ref
    IL_0017:  dup
    IL_0018:  ldc.i4.2
    IL_0019:  ldstr      "G3"
    IL_001e:  stelem.ref
    IL_001f:  dup
    IL_0020:  ldc.i4.3
    IL_0021:  ldstr      "g10"
    IL_0026:  stelem.ref
    IL_0027:  dup
    IL_0028:  ldc.i4.4
    IL_0029:  ldstr      "G17"
    IL_002e:  stelem.ref
    IL_002f:  dup
    IL_0030:  ldc.i4.5
    IL_0031:  ldstr      "R"
    IL_0036:  stelem.ref
    IL_0037:  dup
    IL_0038:  ldc.i4.6
    IL_0039:  ldstr      "F"
    IL_003e:  stelem.ref
    IL_003f:  dup
    IL_0040:  ldc.i4.7
    IL_0041:  ldstr      "F0"
    IL_0046:  stelem.ref
    IL_0047:  dup
    IL_0048:  ldc.i4.8
    IL_0049:  ldstr      "f4"
    IL_004e:  stelem.ref
    IL_004f:  dup
    IL_0050:  ldc.i4.s   9
    IL_0052:  ldstr      "F20"
    IL_0057:  stelem.ref
    IL_0058:  dup
    IL_0059:  ldc.i4.s   10
    IL_005b:  ldstr      "N"
    IL_0060:  stelem.ref
    IL_0061:  dup
    IL_0062:  ldc.i4.s   11
    IL_0064:  ldstr      "N0"
    IL_0069:  stelem.ref
    IL_006a:  dup
    IL_006b:  ldc.i4.s   12
    IL_006d:  ldstr      "E"
    IL_0072:  stelem.ref
    IL_0073:  dup
    IL_0074:  ldc.i4.s   13
    IL_0076:  ldstr      "e2"
    IL_007b:  stelem.ref
    IL_007c:  dup
    IL_007d:  ldc.i4.s   14
    IL_007f:  ldstr      "E0"
    IL_0084:  stelem.ref
    IL_0085:  dup
    IL_0086:  ldc.i4.s   15
    IL_0088:  ldstr      "P"
    IL_008d:  stelem.ref
    IL_008e:  dup
    IL_008f:  ldc.i4.s   16
    IL_0091:  ldstr      "P0"
    IL_0096:  stelem.ref
    IL_0097:  dup
    IL_0098:  ldc.i4.s   17
    IL_009a:  ldstr      "C"
    IL_009f:  stelem.ref
    IL_00a0:  dup
    IL_00a1:  ldc.i4.s   18
    IL_00a3:  ldstr      "C1"
    IL_00a8:  stelem.ref
    IL_00a9:  dup
    IL_00aa:  ldc.i4.s   19
    IL_00ac:  ldstr      "D"
    IL_00b1:  stelem.ref
    IL_00b2:  dup
    IL_00b3:  ldc.i4.s   20
    IL_00b5:  ldstr      "D8"
    IL_00ba:  stelem.ref
    IL_00bb:  dup
    IL_00bc:  ldc.i4.s   21
    IL_00be:  ldstr      "X"
    IL_00c3:  stelem.ref
    IL_00c4:  dup
    IL_00c5:  ldc.i4.s   22
    IL_00c7:  ldstr      "x4"
    IL_00cc:  stelem.ref
    IL_00cd:  dup
    IL_00ce:  ldc.i4.s   23
    IL_00d0:  ldstr      "B"
    IL_00d5:  stelem.ref
    IL_00d6:  dup
    IL_00d7:  ldc.i4.s   24
    IL_00d9:  ldstr      "0"
    IL_00de:  stelem.ref
    IL_00df:  dup
    IL_00e0:  ldc.i4.s   25
    IL_00e2:  ldstr      "000"
    IL_00e7:  stelem.ref
    IL_00e8:  dup
    IL_00e9:  ldc.i4.s   26
    IL_00eb:  ldstr      "#"
    IL_00f0:  stelem.ref
    IL_00f1:  dup
    IL_00f2:  ldc.i4.s   27
    IL_00f4:  ldstr      "#.##"
    IL_00f9:  stelem.ref
    IL_00fa:  dup
    IL_00fb:  ldc.i4.s   28
    IL_00fd:  ldstr      "0.00"
    IL_0102:  stelem.ref
    IL_0103:  dup
    IL_0104:  ldc.i4.s   29
    IL_0106:  ldstr      "#,##0.0"
    IL_010b:  stelem.ref
    IL_010c:  dup
    IL_010d:  ldc.i4.s   30
    IL_010f:  ldstr      "#,,"
    IL_0114:  stelem.ref
    IL_0115:  dup
    IL_0116:  ldc.i4.s   31
    IL_0118:  ldstr      "0,.0"
    IL_011d:  stelem.ref
    IL_011e:  dup
    IL_011f:  ldc.i4.s   32
    IL_0121:  ldstr      "0%"
    IL_0126:  stelem.ref
    IL_0127:  dup
    IL_0128:  ldc.i4.s   33
    IL_012a:  ldstr      "0.0e+0"
    IL_012f:  stelem.ref
    IL_0130:  dup
    IL_0131:  ldc.i4.s   34
    IL_0133:  ldstr      "00.0E00"
    IL_0138:  stelem.ref
    IL_0139:  dup
    IL_013a:  ldc.i4.s   35
    IL_013c:  ldstr      "#;(#);zero"
    IL_0141:  stelem.ref
    IL_0142:  dup
    IL_0143:  ldc.i4.s   36
    IL_0145:  ldstr      "0.0;;-"
    IL_014a:  stelem.ref
    IL_014b:  dup
    IL_014c:  ldc.i4.s   37
    IL_014e:  ldstr      "'a'0\\%\"b\""
    IL_0153:  stelem.ref
    IL_0154:  dup
    IL_0155:  ldc.i4.s   38
    IL_0157:  ldstr      ".0"
    IL_015c:  stelem.ref
    IL_015d:  dup
    IL_015e:  ldc.i4.s   39
    IL_0160:  ldstr      "x#y"
    IL_0165:  stelem.ref
    IL_0166:  dup
    IL_0167:  ldc.i4.s   40
    IL_0169:  ldstr      "00-00"
    IL_016e:  stelem.ref
    IL_016f:  dup
    IL_0170:  ldc.i4.s   41
    IL_0172:  ldstr      "Q"
    IL_0177:  stelem.ref
    IL_0178:  stloc.0
    IL_0179:  ldc.i4.s   26
    IL_017b:  newarr     [System.Runtime]System.Object
    IL_0180:  dup
    IL_0181:  ldc.i4.0
    IL_0182:  ldc.i4.0
    IL_0183:  box        [System.Runtime]System.Int32
    IL_0188:  stelem.ref
    IL_0189:  dup
    IL_018a:  ldc.i4.1
    IL_018b:  ldc.i4.7
    IL_018c:  box        [System.Runtime]System.Int32
    IL_0191:  stelem.ref
    IL_0192:  dup
    IL_0193:  ldc.i4.2
    IL_0194:  ldc.i4     0xffed2979
    IL_0199:  box        [System.Runtime]System.Int32
    IL_019e:  stelem.ref
    IL_019f:  dup
    IL_01a0:  ldc.i4.3
    IL_01a1:  ldc.i4     0x80000000
    IL_01a6:  box        [System.Runtime]System.Int32
    IL_01ab:  stelem.ref
    IL_01ac:  dup
    IL_01ad:  ldc.i4.4
    IL_01ae:  ldc.i4.s   -5
    IL_01b0:  box        [System.Runtime]System.SByte
    IL_01b5:  stelem.ref
    IL_01b6:  dup
    IL_01b7:  ldc.i4.5
    IL_01b8:  ldc.i4     0xc8
    IL_01bd:  box        [System.Runtime]System.Byte
    IL_01c2:  stelem.ref
    IL_01c3:  dup
    IL_01c4:  ldc.i4.6
    IL_01c5:  ldc.i4     0xfffffed4
    IL_01ca:  box        [System.Runtime]System.Int16
    IL_01cf:  stelem.ref
    IL_01d0:  dup
    IL_01d1:  ldc.i4.7
    IL_01d2:  ldc.i4.m1
    IL_01d3:  box        [System.Runtime]System.UInt32
    IL_01d8:  stelem.ref
    IL_01d9:  dup
    IL_01da:  ldc.i4.8
    IL_01db:  ldc.i8     0x8000000000000000
    IL_01e4:  box        [System.Runtime]System.Int64
    IL_01e9:  stelem.ref
    IL_01ea:  dup
    IL_01eb:  ldc.i4.s   9
    IL_01ed:  ldc.i4.m1
    IL_01ee:  conv.i8
    IL_01ef:  box        [System.Runtime]System.UInt64
    IL_01f4:  stelem.ref
    IL_01f5:  dup
    IL_01f6:  ldc.i4.s   10
    IL_01f8:  ldc.r8     0.0
    IL_0201:  box        [System.Runtime]System.Double
    IL_0206:  stelem.ref
    IL_0207:  dup
    IL_0208:  ldc.i4.s   11
    IL_020a:  ldc.r8     -0.0
    IL_0213:  box        [System.Runtime]System.Double
    IL_0218:  stelem.ref
    IL_0219:  dup
    IL_021a:  ldc.i4.s   12
    IL_021c:  ldc.r8     0.5
    IL_0225:  box        [System.Runtime]System.Double
    IL_022a:  stelem.ref
    IL_022b:  dup
    IL_022c:  ldc.i4.s   13
    IL_022e:  ldc.r8     2.5
    IL_0237:  box        [System.Runtime]System.Double
    IL_023c:  stelem.ref
    IL_023d:  dup
    IL_023e:  ldc.i4.s   14
    IL_0240:  ldc.r8     0.125
    IL_0249:  box        [System.Runtime]System.Double
    IL_024e:  stelem.ref
    IL_024f:  dup
    IL_0250:  ldc.i4.s   15
    IL_0252:  ldc.r8     -0.0040000000000000001
    IL_025b:  box        [System.Runtime]System.Double
    IL_0260:  stelem.ref
    IL_0261:  dup
    IL_0262:  ldc.i4.s   16
    IL_0264:  ldc.r8     1234.5678
    IL_026d:  box        [System.Runtime]System.Double
    IL_0272:  stelem.ref
    IL_0273:  dup
    IL_0274:  ldc.i4.s   17
    IL_0276:  ldc.r8     1.0000000000000001e-05
    IL_027f:  box        [System.Runtime]System.Double
    IL_0284:  stelem.ref
    IL_0285:  dup
    IL_0286:  ldc.i4.s   18
    IL_0288:  ldc.r8     1000000000000000
    IL_0291:  box        [System.Runtime]System.Double
    IL_0296:  stelem.ref
    IL_0297:  dup
    IL_0298:  ldc.i4.s   19
    IL_029a:  ldc.r8     123456789012345.59
    IL_02a3:  box        [System.Runtime]System.Double
    IL_02a8:  stelem.ref
    IL_02a9:  dup
    IL_02aa:  ldc.i4.s   20
    IL_02ac:  ldc.r8     1e+21
    IL_02b5:  box        [System.Runtime]System.Double
    IL_02ba:  stelem.ref
    IL_02bb:  dup
    IL_02bc:  ldc.i4.s   21
    IL_02be:  ldc.r4     0.1
    IL_02c3:  box        [System.Runtime]System.Single
    IL_02c8:  stelem.ref
    IL_02c9:  dup
    IL_02ca:  ldc.i4.s   22
    IL_02cc:  ldc.r4     10000000
    IL_02d1:  box        [System.Runtime]System.Single
    IL_02d6:  stelem.ref
    IL_02d7:  dup
    IL_02d8:  ldc.i4.s   23
    IL_02da:  ldc.r4     16777216
    IL_02df:  box        [System.Runtime]System.Single
    IL_02e4:  stelem.ref
    IL_02e5:  dup
    IL_02e6:  ldc.i4.s   24
    IL_02e8:  ldc.r8     (00 00 00 00 00 00 F8 FF)
    IL_02f1:  box        [System.Runtime]System.Double
    IL_02f6:  stelem.ref
    IL_02f7:  dup
    IL_02f8:  ldc.i4.s   25
    IL_02fa:  ldc.r4     (00 00 80 FF)
    IL_02ff:  box        [System.Runtime]System.Single
    IL_0304:  stelem.ref
    IL_0305:  stloc.1
    IL_0306:  ldloc.0
    IL_0307:  stloc.2
    IL_0308:  ldc.i4.0
    IL_0309:  stloc.3
    IL_030a:  br.s       IL_0379

    IL_030c:  ldloc.2
    IL_030d:  ldloc.3
    IL_030e:  ldelem.ref
    IL_030f:  stloc.s    V_4
    IL_0311:  ldloc.s    V_4
    IL_0313:  ldstr      ":"
    IL_0318:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_031d:  call       void [System.Console]System.Console::Write(string)
    IL_0322:  ldloc.1
    IL_0323:  stloc.s    V_5
    IL_0325:  ldc.i4.0
    IL_0326:  stloc.s    V_6
    IL_0328:  br.s       IL_0368

    IL_032a:  ldloc.s    V_5
    IL_032c:  ldloc.s    V_6
    IL_032e:  ldelem.ref
    IL_032f:  castclass  [System.Runtime]System.IFormattable
    IL_0334:  stloc.s    V_7
    .try
    {
      IL_0336:  ldstr      " "
      IL_033b:  ldloc.s    V_7
      IL_033d:  ldloc.s    V_4
      IL_033f:  call       class [System.Runtime]System.Globalization.CultureInfo [System.Runtime]System.Globalization.CultureInfo::get_InvariantCulture()
      IL_0344:  callvirt   instance string [System.Runtime]System.IFormattable::ToString(string,
                                                                                         class [System.Runtime]System.IFormatProvider)
      IL_0349:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_034e:  call       void [System.Console]System.Console::Write(string)
      IL_0353:  leave.s    IL_0362

    }  // end .try
    catch [System.Runtime]System.FormatException 
    {
      IL_0355:  pop
      IL_0356:  ldstr      " !"
      IL_035b:  call       void [System.Console]System.Console::Write(string)
      IL_0360:  leave.s    IL_0362

    }  // end handler
    IL_0362:  ldloc.s    V_6
    IL_0364:  ldc.i4.1
    IL_0365:  add
    IL_0366:  stloc.s    V_6
    IL_0368:  ldloc.s    V_6
    IL_036a:  ldloc.s    V_5
    IL_036c:  ldlen
    IL_036d:  conv.i4
    IL_036e:  blt.s      IL_032a

    IL_0370:  call       void [System.Console]System.Console::WriteLine()
    IL_0375:  ldloc.3
    IL_0376:  ldc.i4.1
    IL_0377:  add
    IL_0378:  stloc.3
    IL_0379:  ldloc.3
    IL_037a:  ldloc.2
    IL_037b:  ldlen
    IL_037c:  conv.i4
    IL_037d:  blt.s      IL_030c

    IL_037f:  ldc.i4.s   17
    IL_0381:  newarr     [System.Runtime]System.Double
    IL_0386:  dup
    IL_0387:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=136' '<PrivateImplementationDetails>'::B32DA0AA34C1F6045925B0728B5E654CBF78B66CFEA16AA91F384F7CF8E62B2E
    IL_038c:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_0391:  stloc.s    V_8
    IL_0393:  ldc.i4.0
    IL_0394:  stloc.3
    IL_0395:  br.s       IL_03c3

    IL_0397:  ldloc.s    V_8
    IL_0399:  ldloc.3
    IL_039a:  ldelem.r8
    IL_039b:  stloc.s    V_9
    IL_039d:  ldloca.s   V_9
    IL_039f:  call       instance string [System.Runtime]System.Double::ToString()
    IL_03a4:  ldstr      " "
    IL_03a9:  ldloc.s    V_9
    IL_03ab:  conv.r4
    IL_03ac:  stloc.s    V_10
    IL_03ae:  ldloca.s   V_10
    IL_03b0:  call       instance string [System.Runtime]System.Single::ToString()
    IL_03b5:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_03ba:  call       void [System.Console]System.Console::WriteLine(string)
    IL_03bf:  ldloc.3
    IL_03c0:  ldc.i4.1
    IL_03c1:  add
    IL_03c2:  stloc.3
    IL_03c3:  ldloc.3
    IL_03c4:  ldloc.s    V_8
    IL_03c6:  ldlen
    IL_03c7:  conv.i4
    IL_03c8:  blt.s      IL_0397

    IL_03ca:  ret
  } // end of method Numbers::Formats

  .method private hidebysig static void  Parsing() cil managed
  {
    // Code size       691 (0x2b3)
    .maxstack  7
    .locals init (string[] V_0,
             int32 V_1,
             class Numbers/'<>c__DisplayClass3_0' V_2,
             int32 V_3,
             uint8 V_4,
             float64 V_5,
             int64 V_6,
             bool V_7)
    IL_0000:  ldc.i4.s   19
    IL_0002:  newarr     [System.Runtime]System.String
    IL_0007:  dup
    IL_0008:  ldc.i4.0
    IL_0009:  ldstr      "12"
    IL_000e:  stelem.ref
    IL_000f:  dup
    IL_0010:  ldc.i4.1
    IL_0011:  ldstr      " -12 "
    IL_0016:  stelem.ref
    IL_0017:  dup
    IL_0018:  ldc.i4.2
    IL_0019:  ldstr      "+7"
    IL_001e:  stelem.ref
    IL_001f:  dup
    IL_0020:  ldc.i4.3
    IL_0021:  ldstr      "-0"
    IL_0026:  stelem.ref
    IL_0027:  dup
    IL_0028:  ldc.i4.4
    IL_0029:  ldstr      ""
    IL_002e:  stelem.ref
    IL_002f:  dup
    IL_0030:  ldc.i4.5
    IL_0031:  ldstr      "1 2"
    IL_0036:  stelem.ref
    IL_0037:  dup
    IL_0038:  ldc.i4.6
    IL_0039:  ldstr      "1,000"
    IL_003e:  stelem.ref
    IL_003f:  dup
    IL_0040:  ldc.i4.7
    IL_0041:  ldstr      "2147483648"
    IL_0046:  stelem.ref
    IL_0047:  dup
    IL_0048:  ldc.i4.8
    IL_0049:  ldstr      "-2147483648"
    IL_004e:  stelem.ref
    IL_004f:  dup
    IL_0050:  ldc.i4.s   9
    IL_0052:  ldstr      "256"
    IL_0057:  stelem.ref
    IL_0058:  dup
    IL_0059:  ldc.i4.s   10
    IL_005b:  ldstr      "1e3"
    IL_0060:  stelem.ref
    IL_0061:  dup
    IL_0062:  ldc.i4.s   11
    IL_0064:  ldstr      ".5"
    IL_0069:  stelem.ref
    IL_006a:  dup
    IL_006b:  ldc.i4.s   12
    IL_006d:  ldstr      "5."
    IL_0072:  stelem.ref
    IL_0073:  dup
    IL_0074:  ldc.i4.s   13
    IL_0076:  ldstr      "1e999"
    IL_007b:  stelem.ref
    IL_007c:  dup
    IL_007d:  ldc.i4.s   14
    IL_007f:  ldstr      "-Infinity"
    IL_0084:  stelem.ref
    IL_0085:  dup
    IL_0086:  ldc.i4.s   15
    IL_0088:  ldstr      "nan"
    IL_008d:  stelem.ref
    IL_008e:  dup
    IL_008f:  ldc.i4.s   16
    IL_0091:  ldstr      "0x10"
    IL_0096:  stelem.ref
    IL_0097:  dup
    IL_0098:  ldc.i4.s   17
    IL_009a:  ldstr      "ff"
    IL_009f:  stelem.ref
    IL_00a0:  stloc.0
    IL_00a1:  ldc.i4.0
    IL_00a2:  stloc.1
    IL_00a3:  br         IL_01ad

    IL_00a8:  newobj     instance void Numbers/'<>c__DisplayClass3_0'::.ctor()
    IL_00ad:  stloc.2
    IL_00ae:  ldloc.2
    IL_00af:  ldloc.0
    IL_00b0:  ldloc.1
    IL_00b1:  ldelem.ref
    IL_00b2:  stfld      string Numbers/'<>c__DisplayClass3_0'::s
    IL_00b7:  ldc.i4.s   15
    IL_00b9:  newarr     [System.Runtime]System.String
    IL_00be:  dup
    IL_00bf:  ldc.i4.0
    IL_00c0:  ldloc.2
    IL_00c1:  ldfld      string Numbers/'<>c__DisplayClass3_0'::s
    IL_00c6:  ldloca.s   V_3
    IL_00c8:  call       bool [System.Runtime]System.Int32::TryParse(string,
                                                                     int32&)
    IL_00cd:  stloc.s    V_7
    IL_00cf:  ldloca.s   V_7
    IL_00d1:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_00d6:  stelem.ref
    IL_00d7:  dup
    IL_00d8:  ldc.i4.1
    IL_00d9:  ldstr      " "
    IL_00de:  stelem.ref
    IL_00df:  dup
    IL_00e0:  ldc.i4.2
    IL_00e1:  ldloca.s   V_3
    IL_00e3:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00e8:  stelem.ref
    IL_00e9:  dup
    IL_00ea:  ldc.i4.3
    IL_00eb:  ldstr      " "
    IL_00f0:  stelem.ref
    IL_00f1:  dup
    IL_00f2:  ldc.i4.4
    IL_00f3:  ldloc.2
    IL_00f4:  ldfld      string Numbers/'<>c__DisplayClass3_0'::s
    IL_00f9:  ldloca.s   V_4
    IL_00fb:  call       bool [System.Runtime]System.Byte::TryParse(string,
                                                                    uint8&)
    IL_0100:  stloc.s    V_7
    IL_0102:  ldloca.s   V_7
    IL_0104:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0109:  stelem.ref
    IL_010a:  dup
    IL_010b:  ldc.i4.5
    IL_010c:  ldstr      " "
    IL_0111:  stelem.ref
    IL_0112:  dup
    IL_0113:  ldc.i4.6
    IL_0114:  ldloca.s   V_4
    IL_0116:  call       instance string [System.Runtime]System.Byte::ToString()
    IL_011b:  stelem.ref
    IL_011c:  dup
    IL_011d:  ldc.i4.7
    IL_011e:  ldstr      " "
    IL_0123:  stelem.ref
    IL_0124:  dup
    IL_0125:  ldc.i4.8
    IL_0126:  ldloc.2
    IL_0127:  ldfld      string Numbers/'<>c__DisplayClass3_0'::s
    IL_012c:  ldloca.s   V_5
    IL_012e:  call       bool [System.Runtime]System.Double::TryParse(string,
                                                                      float64&)
    IL_0133:  stloc.s    V_7
    IL_0135:  ldloca.s   V_7
    IL_0137:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_013c:  stelem.ref
    IL_013d:  dup
    IL_013e:  ldc.i4.s   9
    IL_0140:  ldstr      " "
    IL_0145:  stelem.ref
    IL_0146:  dup
    IL_0147:  ldc.i4.s   10
    IL_0149:  ldloca.s   V_5
    IL_014b:  call       instance string [System.Runtime]System.Double::ToString()
    IL_0150:  stelem.ref
    IL_0151:  dup
    IL_0152:  ldc.i4.s   11
    IL_0154:  ldstr      " "
    IL_0159:  stelem.ref
    IL_015a:  dup
    IL_015b:  ldc.i4.s   12
    IL_015d:  ldloc.2
    IL_015e:  ldfld      string Numbers/'<>c__DisplayClass3_0'::s
    IL_0163:  ldc.i4     0x203
    IL_0168:  ldnull
    IL_0169:  ldloca.s   V_6
    IL_016b:  call       bool [System.Runtime]System.Int64::TryParse(string,
                                                                     valuetype [System.Runtime]System.Globalization.NumberStyles,
                                                                     class [System.Runtime]System.IFormatProvider,
                                                                     int64&)
    IL_0170:  stloc.s    V_7
    IL_0172:  ldloca.s   V_7
    IL_0174:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0179:  stelem.ref
    IL_017a:  dup
    IL_017b:  ldc.i4.s   13
    IL_017d:  ldstr      " "
    IL_0182:  stelem.ref
    IL_0183:  dup
    IL_0184:  ldc.i4.s   14
    IL_0186:  ldloca.s   V_6
    IL_0188:  call       instance string [System.Runtime]System.Int64::ToString()
    IL_018d:  stelem.ref
    IL_018e:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0193:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0198:  ldloc.2
    IL_0199:  ldftn      instance object Numbers/'<>c__DisplayClass3_0'::'<Parsing>b__7'()
    IL_019f:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_01a4:  call       void Numbers::Show(class Numbers/Step)
    IL_01a9:  ldloc.1
    IL_01aa:  ldc.i4.1
    IL_01ab:  add
    IL_01ac:  stloc.1
    IL_01ad:  ldloc.1
    IL_01ae:  ldloc.0
    IL_01af:  ldlen
    IL_01b0:  conv.i4
    IL_01b1:  blt        IL_00a8

    IL_01b6:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_0'
    IL_01bb:  dup
    IL_01bc:  brtrue.s   IL_01d5

    IL_01be:  pop
    IL_01bf:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_01c4:  ldftn      instance object Numbers/'<>c'::'<Parsing>b__3_0'()
    IL_01ca:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_01cf:  dup
    IL_01d0:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_0'
    IL_01d5:  call       void Numbers::Show(class Numbers/Step)
    IL_01da:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_1'
    IL_01df:  dup
    IL_01e0:  brtrue.s   IL_01f9

    IL_01e2:  pop
    IL_01e3:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_01e8:  ldftn      instance object Numbers/'<>c'::'<Parsing>b__3_1'()
    IL_01ee:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_01f3:  dup
    IL_01f4:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_1'
    IL_01f9:  call       void Numbers::Show(class Numbers/Step)
    IL_01fe:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_2'
    IL_0203:  dup
    IL_0204:  brtrue.s   IL_021d

    IL_0206:  pop
    IL_0207:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_020c:  ldftn      instance object Numbers/'<>c'::'<Parsing>b__3_2'()
    IL_0212:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0217:  dup
    IL_0218:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_2'
    IL_021d:  call       void Numbers::Show(class Numbers/Step)
    IL_0222:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_3'
    IL_0227:  dup
    IL_0228:  brtrue.s   IL_0241

    IL_022a:  pop
    IL_022b:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0230:  ldftn      instance object Numbers/'<>c'::'<Parsing>b__3_3'()
    IL_0236:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_023b:  dup
    IL_023c:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_3'
    IL_0241:  call       void Numbers::Show(class Numbers/Step)
    IL_0246:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_4'
    IL_024b:  dup
    IL_024c:  brtrue.s   IL_0265

    IL_024e:  pop
    IL_024f:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0254:  ldftn      instance object Numbers/'<>c'::'<Parsing>b__3_4'()
    IL_025a:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_025f:  dup
    IL_0260:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_4'
    IL_0265:  call       void Numbers::Show(class Numbers/Step)
    IL_026a:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_5'
    IL_026f:  dup
    IL_0270:  brtrue.s   IL_0289

    IL_0272:  pop
    IL_0273:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0278:  ldftn      instance object Numbers/'<>c'::'<Parsing>b__3_5'()
    IL_027e:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0283:  dup
    IL_0284:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_5'
    IL_0289:  call       void Numbers::Show(class Numbers/Step)
    IL_028e:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_6'
    IL_0293:  dup
    IL_0294:  brtrue.s   IL_02ad

    IL_0296:  pop
    IL_0297:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_029c:  ldftn      instance object Numbers/'<>c'::'<Parsing>b__3_6'()
    IL_02a2:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_02a7:  dup
    IL_02a8:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__3_6'
    IL_02ad:  call       void Numbers::Show(class Numbers/Step)
    IL_02b2:  ret
  } // end of method Numbers::Parsing

  .method private hidebysig static void  Conversions() cil managed
  {
    // Code size       505 (0x1f9)
    .maxstack  2
    IL_0000:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_0'
    IL_0005:  dup
    IL_0006:  brtrue.s   IL_001f

    IL_0008:  pop
    IL_0009:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_000e:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_0'()
    IL_0014:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0019:  dup
    IL_001a:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_0'
    IL_001f:  call       void Numbers::Show(class Numbers/Step)
    IL_0024:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_1'
    IL_0029:  dup
    IL_002a:  brtrue.s   IL_0043

    IL_002c:  pop
    IL_002d:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0032:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_1'()
    IL_0038:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_003d:  dup
    IL_003e:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_1'
    IL_0043:  call       void Numbers::Show(class Numbers/Step)
    IL_0048:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_2'
    IL_004d:  dup
    IL_004e:  brtrue.s   IL_0067

    IL_0050:  pop
    IL_0051:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0056:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_2'()
    IL_005c:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0061:  dup
    IL_0062:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_2'
    IL_0067:  call       void Numbers::Show(class Numbers/Step)
    IL_006c:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_3'
    IL_0071:  dup
    IL_0072:  brtrue.s   IL_008b

    IL_0074:  pop
    IL_0075:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_007a:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_3'()
    IL_0080:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0085:  dup
    IL_0086:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_3'
    IL_008b:  call       void Numbers::Show(class Numbers/Step)
    IL_0090:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_4'
    IL_0095:  dup
    IL_0096:  brtrue.s   IL_00af

    IL_0098:  pop
    IL_0099:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_009e:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_4'()
    IL_00a4:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_00a9:  dup
    IL_00aa:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_4'
    IL_00af:  call       void Numbers::Show(class Numbers/Step)
    IL_00b4:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_5'
    IL_00b9:  dup
    IL_00ba:  brtrue.s   IL_00d3

    IL_00bc:  pop
    IL_00bd:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_00c2:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_5'()
    IL_00c8:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_00cd:  dup
    IL_00ce:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_5'
    IL_00d3:  call       void Numbers::Show(class Numbers/Step)
    IL_00d8:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_6'
    IL_00dd:  dup
    IL_00de:  brtrue.s   IL_00f7

    IL_00e0:  pop
    IL_00e1:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_00e6:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_6'()
    IL_00ec:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_00f1:  dup
    IL_00f2:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_6'
    IL_00f7:  call       void Numbers::Show(class Numbers/Step)
    IL_00fc:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_7'
    IL_0101:  dup
    IL_0102:  brtrue.s   IL_011b

    IL_0104:  pop
    IL_0105:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_010a:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_7'()
    IL_0110:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0115:  dup
    IL_0116:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_7'
    IL_011b:  call       void Numbers::Show(class Numbers/Step)
    IL_0120:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_8'
    IL_0125:  dup
    IL_0126:  brtrue.s   IL_013f

    IL_0128:  pop
    IL_0129:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_012e:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_8'()
    IL_0134:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0139:  dup
    IL_013a:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_8'
    IL_013f:  call       void Numbers::Show(class Numbers/Step)
    IL_0144:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_9'
    IL_0149:  dup
    IL_014a:  brtrue.s   IL_0163

    IL_014c:  pop
    IL_014d:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0152:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_9'()
    IL_0158:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_015d:  dup
    IL_015e:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_9'
    IL_0163:  call       void Numbers::Show(class Numbers/Step)
    IL_0168:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_10'
    IL_016d:  dup
    IL_016e:  brtrue.s   IL_0187

    IL_0170:  pop
    IL_0171:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0176:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_10'()
    IL_017c:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0181:  dup
    IL_0182:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_10'
    IL_0187:  call       void Numbers::Show(class Numbers/Step)
    IL_018c:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_11'
    IL_0191:  dup
    IL_0192:  brtrue.s   IL_01ab

    IL_0194:  pop
    IL_0195:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_019a:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_11'()
    IL_01a0:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_01a5:  dup
    IL_01a6:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_11'
    IL_01ab:  call       void Numbers::Show(class Numbers/Step)
    IL_01b0:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_12'
    IL_01b5:  dup
    IL_01b6:  brtrue.s   IL_01cf

    IL_01b8:  pop
    IL_01b9:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_01be:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_12'()
    IL_01c4:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_01c9:  dup
    IL_01ca:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_12'
    IL_01cf:  call       void Numbers::Show(class Numbers/Step)
    IL_01d4:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_13'
    IL_01d9:  dup
    IL_01da:  brtrue.s   IL_01f3

    IL_01dc:  pop
    IL_01dd:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_01e2:  ldftn      instance object Numbers/'<>c'::'<Conversions>b__4_13'()
    IL_01e8:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_01ed:  dup
    IL_01ee:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__4_13'
    IL_01f3:  call       void Numbers::Show(class Numbers/Step)
    IL_01f8:  ret
  } // end of method Numbers::Conversions

  .method private hidebysig static void  Mathematics() cil managed
  {
    // Code size       401 (0x191)
    .maxstack  4
    .locals init (float64[] V_0,
             int32 V_1,
             float64 V_2,
             int32 V_3,
             uint32 V_4,
             int64 V_5,
             uint64 V_6,
             uint8 V_7,
             int16 V_8)
    IL_0000:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_0'
    IL_0005:  dup
    IL_0006:  brtrue.s   IL_001f

    IL_0008:  pop
    IL_0009:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_000e:  ldftn      instance object Numbers/'<>c'::'<Mathematics>b__5_0'()
    IL_0014:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0019:  dup
    IL_001a:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_0'
    IL_001f:  call       void Numbers::Show(class Numbers/Step)
    IL_0024:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_1'
    IL_0029:  dup
    IL_002a:  brtrue.s   IL_0043

    IL_002c:  pop
    IL_002d:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0032:  ldftn      instance object Numbers/'<>c'::'<Mathematics>b__5_1'()
    IL_0038:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_003d:  dup
    IL_003e:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_1'
    IL_0043:  call       void Numbers::Show(class Numbers/Step)
    IL_0048:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_2'
    IL_004d:  dup
    IL_004e:  brtrue.s   IL_0067

    IL_0050:  pop
    IL_0051:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_0056:  ldftn      instance object Numbers/'<>c'::'<Mathematics>b__5_2'()
    IL_005c:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0061:  dup
    IL_0062:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_2'
    IL_0067:  call       void Numbers::Show(class Numbers/Step)
    IL_006c:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_3'
    IL_0071:  dup
    IL_0072:  brtrue.s   IL_008b

    IL_0074:  pop
    IL_0075:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_007a:  ldftn      instance object Numbers/'<>c'::'<Mathematics>b__5_3'()
    IL_0080:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_0085:  dup
    IL_0086:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_3'
    IL_008b:  call       void Numbers::Show(class Numbers/Step)
    IL_0090:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_4'
    IL_0095:  dup
    IL_0096:  brtrue.s   IL_00af

    IL_0098:  pop
    IL_0099:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_009e:  ldftn      instance object Numbers/'<>c'::'<Mathematics>b__5_4'()
    IL_00a4:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_00a9:  dup
    IL_00aa:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_4'
    IL_00af:  call       void Numbers::Show(class Numbers/Step)
    IL_00b4:  ldsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_5'
    IL_00b9:  dup
    IL_00ba:  brtrue.s   IL_00d3

    IL_00bc:  pop
    IL_00bd:  ldsfld     class Numbers/'<>c' Numbers/'<>c'::'<>9'
    IL_00c2:  ldftn      instance object Numbers/'<>c'::'<Mathematics>b__5_5'()
    IL_00c8:  newobj     instance void Numbers/Step::.ctor(object,
                                                           native int)
    IL_00cd:  dup
    IL_00ce:  stsfld     class Numbers/Step Numbers/'<>c'::'<>9__5_5'
    IL_00d3:  call       void Numbers::Show(class Numbers/Step)
    IL_00d8:  ldc.i4.6
    IL_00d9:  newarr     [System.Runtime]System.Double
    IL_00de:  dup
    IL_00df:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=48' '<PrivateImplementationDetails>'::FC47E8830800E4BDFC2CF81E58503ECE01473E9E3C38448DE71AF574FBD213BD
    IL_00e4:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_00e9:  stloc.0
    IL_00ea:  ldc.i4.0
    IL_00eb:  stloc.1
    IL_00ec:  br         IL_0187

    IL_00f1:  ldloc.0
    IL_00f2:  ldloc.1
    IL_00f3:  ldelem.r8
    IL_00f4:  stloc.2
    IL_00f5:  ldc.i4.s   11
    IL_00f7:  newarr     [System.Runtime]System.String
    IL_00fc:  dup
    IL_00fd:  ldc.i4.0
    IL_00fe:  ldloc.2
    IL_00ff:  conv.i4
    IL_0100:  stloc.3
    IL_0101:  ldloca.s   V_3
    IL_0103:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0108:  stelem.ref
    IL_0109:  dup
    IL_010a:  ldc.i4.1
    IL_010b:  ldstr      " "
    IL_0110:  stelem.ref
    IL_0111:  dup
    IL_0112:  ldc.i4.2
    IL_0113:  ldloc.2
    IL_0114:  conv.u4
    IL_0115:  stloc.s    V_4
    IL_0117:  ldloca.s   V_4
    IL_0119:  call       instance string [System.Runtime]System.UInt32::ToString()
    IL_011e:  stelem.ref
    IL_011f:  dup
    IL_0120:  ldc.i4.3
    IL_0121:  ldstr      " "
    IL_0126:  stelem.ref
    IL_0127:  dup
    IL_0128:  ldc.i4.4
    IL_0129:  ldloc.2
    IL_012a:  conv.i8
    IL_012b:  stloc.s    V_5
    IL_012d:  ldloca.s   V_5
    IL_012f:  call       instance string [System.Runtime]System.Int64::ToString()
    IL_0134:  stelem.ref
    IL_0135:  dup
    IL_0136:  ldc.i4.5
    IL_0137:  ldstr      " "
    IL_013c:  stelem.ref
    IL_013d:  dup
    IL_013e:  ldc.i4.6
    IL_013f:  ldloc.2
    IL_0140:  conv.u8
    IL_0141:  stloc.s    V_6
    IL_0143:  ldloca.s   V_6
    IL_0145:  call       instance string [System.Runtime]System.UInt64::ToString()
    IL_014a:  stelem.ref
    IL_014b:  dup
    IL_014c:  ldc.i4.7
    IL_014d:  ldstr      " "
    IL_0152:  stelem.ref
    IL_0153:  dup
    IL_0154:  ldc.i4.8
    IL_0155:  ldloc.2
    IL_0156:  conv.u1
    IL_0157:  stloc.s    V_7
    IL_0159:  ldloca.s   V_7
    IL_015b:  call       instance string [System.Runtime]System.Byte::ToString()
    IL_0160:  stelem.ref
    IL_0161:  dup
    IL_0162:  ldc.i4.s   9
    IL_0164:  ldstr      " "
    IL_0169:  stelem.ref
    IL_016a:  dup
    IL_016b:  ldc.i4.s   10
    IL_016d:  ldloc.2
    IL_016e:  conv.i2
    IL_016f:  stloc.s    V_8
    IL_0171:  ldloca.s   V_8
    IL_0173:  call       instance string [System.Runtime]System.Int16::ToString()
    IL_0178:  stelem.ref
    IL_0179:  call       string [System.Runtime]System.String::Concat(string[])
    IL_017e:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0183:  ldloc.1
    IL_0184:  ldc.i4.1
    IL_0185:  add
    IL_0186:  stloc.1
    IL_0187:  ldloc.1
    IL_0188:  ldloc.0
    IL_0189:  ldlen
    IL_018a:  conv.i4
    IL_018b:  blt        IL_00f1

    IL_0190:  ret
  } // end of method Numbers::Mathematics

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       21 (0x15)
    .maxstack  8
    IL_0000:  call       void Numbers::Formats()
    IL_0005:  call       void Numbers::Parsing()
    IL_000a:  call       void Numbers::Conversions()
    IL_000f:  call       void Numbers::Mathematics()
    IL_0014:  ret
  } // end of method Numbers::Main

} // end of class Numbers

.class private auto ansi sealed '<PrivateImplementationDetails>'
       extends [System.Runtime]System.Object
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .class explicit ansi sealed nested assembly '__StaticArrayInitTypeSize=48'
         extends [System.Runtime]System.ValueType
  {
    .pack 1
    .size 48
  } // end of class '__StaticArrayInitTypeSize=48'

  .class explicit ansi sealed nested assembly '__StaticArrayInitTypeSize=136'
         extends [System.Runtime]System.ValueType
  {
    .pack 1
    .size 136
  } // end of class '__StaticArrayInitTypeSize=136'

  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=136' B32DA0AA34C1F6045925B0728B5E654CBF78B66CFEA16AA91F384F7CF8E62B2E at I_00004EA8
  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=48' FC47E8830800E4BDFC2CF81E58503ECE01473E9E3C38448DE71AF574FBD213BD at I_00004F30
} // end of class '<PrivateImplementationDetails>'


// =============================================================

.data cil I_00004EA8 = bytearray (
                 01 00 00 00 00 00 00 00 FF FF FF FF FF FF EF 7F
                 00 00 00 00 00 00 10 00 34 33 33 33 33 33 D3 3F  // ........433333.?
                 55 55 55 55 55 55 D5 3F 00 00 00 00 00 00 40 43  // UUUUUU.?......@C
                 01 00 00 00 00 00 14 40 00 00 00 00 84 D7 97 41  // .......@.......A
                 00 00 00 00 65 CD CD 41 00 00 90 1E C4 BC D6 42  // ....e..A.......B
                 00 80 E0 37 79 C3 41 43 00 A0 D8 85 57 34 76 43  // ...7y.AC....W4vC
                 F6 4A E1 C7 02 2D B5 44 F1 68 E3 88 B5 F8 E4 3E  // .J...-.D.h.....>
                 2D 43 1C EB E2 36 1A 3F 00 00 00 00 00 00 59 40  // -C...6.?......Y@
                 35 0F 63 BA B4 69 7B 43)                         // 5.c..i{C
.data cil I_00004F30 = bytearray (
                 00 00 00 00 00 00 F8 FF 40 8C B5 78 1D AF 15 44  // ........@..x...D
                 40 8C B5 78 1D AF 15 C4 33 33 33 33 33 CB 72 40  // @..x....33333.r@
                 00 00 00 00 00 00 F8 BF 00 00 00 C0 0B 5A E6 41) // .............Z.A
// *********** DISASSEMBLY COMPLETE ***********************
