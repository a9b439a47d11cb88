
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
.assembly 'odd-text'
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'odd-text.dll'
// MVID: {b6d12d78-6ccb-41d7-a8da-ddb5e04d6a3c}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7fd6291eb000


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi sealed Access
       extends [System.Runtime]System.Enum
{
  .custom instance void [System.Runtime]System.FlagsAttribute::.ctor() = ( 01 00 00 00 ) 
  .field public specialname rtspecialname int8 value__
  .field public static literal valuetype Access Read = int8(0x01)
  .field public static literal valuetype Access Write = int8(0x02)
  .field public static literal valuetype Access Modify = int8(0x02)
  .field public static literal valuetype Access Hidden = int8(0x80)
} // end of class Access

.class private auto ansi beforefieldinit Shown
       extends [System.Runtime]System.Object
       implements [System.Runtime]System.IFormattable
{
  .method public hidebysig virtual instance string 
          ToString() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "plain"
    IL_0005:  ret
  } // end of method Shown::ToString

  .method public hidebysig newslot virtual final 
          instance string  ToString(string format,
                                    class [System.Runtime]System.IFormatProvider provider) cil managed
  {
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldstr      "formatted"
    IL_0005:  ldarg.1
    IL_0006:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_000b:  ret
  } // end of method Shown::ToString

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Shown::.ctor

} // end of class Shown

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .class auto ansi sealed nested private Probe
         extends [System.Runtime]System.MulticastDelegate
  {
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor(object 'object',
                                 native int 'method') runtime managed
    {
    } // end of method Probe::.ctor

    .method public hidebysig newslot virtual 
            instance object  Invoke() runtime managed
    {
    } // end of method Probe::Invoke

    .method public hidebysig newslot virtual 
            instance class [System.Runtime]System.IAsyncResult 
            BeginInvoke(class [System.Runtime]System.AsyncCallback callback,
                        object 'object') runtime managed
    {
    } // end of method Probe::BeginInvoke

    .method public hidebysig newslot virtual 
            instance object  EndInvoke(class [System.Runtime]System.IAsyncResult result) runtime managed
    {
    } // end of method Probe::EndInvoke

  } // end of class Probe

  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c' '<>9'
    .field public static class Program/Probe '<>9__2_0'
    .field public static class Program/Probe '<>9__2_1'
    .field public static class Program/Probe '<>9__2_2'
    .field public static class Program/Probe '<>9__2_3'
    .field public static class Program/Probe '<>9__2_4'
    .field public static class Program/Probe '<>9__2_5'
    .field public static class Program/Probe '<>9__2_6'
    .field public static class Program/Probe '<>9__2_7'
    .field public static class Program/Probe '<>9__2_8'
    .field public static class Program/Probe '<>9__2_10'
    .field public static class Program/Probe '<>9__2_12'
    .field public static class Program/Probe '<>9__2_17'
    .field public static class Program/Probe '<>9__2_18'
    .field public static class Program/Probe '<>9__2_19'
    .field public static class Program/Probe '<>9__2_20'
    .field public static class Program/Probe '<>9__2_21'
    .field public static class Program/Probe '<>9__2_22'
    .field public static class Program/Probe '<>9__2_23'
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

    .method assembly hidebysig instance object 
            '<Main>b__2_0'() cil managed
    {
      // Code size       21 (0x15)
      .maxstack  8
      IL_0000:  ldstr      "1"
      IL_0005:  ldc.i4     0x203
      IL_000a:  call       float32 [System.Runtime]System.Single::Parse(string,
                                                                        valuetype [System.Runtime]System.Globalization.NumberStyles)
      IL_000f:  box        [System.Runtime]System.Single
      IL_0014:  ret
    } // end of method '<>c'::'<Main>b__2_0'

    .method assembly hidebysig instance object 
            '<Main>b__2_1'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldstr      "300x"
      IL_0005:  ldc.i4.s   10
      IL_0007:  call       uint8 [System.Runtime]System.Convert::ToByte(string,
                                                                        int32)
      IL_000c:  box        [System.Runtime]System.Byte
      IL_0011:  ret
    } // end of method '<>c'::'<Main>b__2_1'

    .method assembly hidebysig instance object 
            '<Main>b__2_2'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldstr      "+0xff"
      IL_0005:  ldc.i4.s   16
      IL_0007:  call       int8 [System.Runtime]System.Convert::ToSByte(string,
                                                                        int32)
      IL_000c:  box        [System.Runtime]System.SByte
      IL_0011:  ret
    } // end of method '<>c'::'<Main>b__2_2'

    .method assembly hidebysig instance object 
            '<Main>b__2_3'() cil managed
    {
      // Code size       20 (0x14)
      .maxstack  8
      IL_0000:  ldc.r8     1000000000000000
      IL_0009:  call       uint8 [System.Runtime]System.Convert::ToByte(float64)
      IL_000e:  box        [System.Runtime]System.Byte
      IL_0013:  ret
    } // end of method '<>c'::'<Main>b__2_3'

    .method assembly hidebysig instance object 
            '<Main>b__2_4'() cil managed
    {
      // Code size       38 (0x26)
      .maxstack  8
      IL_0000:  ldc.r8     0.5
      IL_0009:  ldc.r8     2
      IL_0012:  ldc.r8     1
      IL_001b:  call       float64 [System.Runtime]System.Math::Clamp(float64,
                                                                      float64,
                                                                      float64)
      IL_0020:  box        [System.Runtime]System.Double
      IL_0025:  ret
    } // end of method '<>c'::'<Main>b__2_4'

    .method assembly hidebysig instance object 
            '<Main>b__2_5'() cil managed
    {
      // Code size       21 (0x15)
      .maxstack  8
      IL_0000:  ldc.r8     1
      IL_0009:  ldc.i4.7
      IL_000a:  call       float64 [System.Runtime]System.Math::Round(float64,
                                                                      valuetype [System.Runtime]System.MidpointRounding)
      IL_000f:  box        [System.Runtime]System.Double
      IL_0014:  ret
    } // end of method '<>c'::'<Main>b__2_5'

    .method assembly hidebysig instance object 
            '<Main>b__2_6'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldstr      bytearray (35 D8 D8 DF )                                     // 5...
      IL_0005:  ldc.i4.0
      IL_0006:  call       bool [System.Runtime]System.Char::IsDigit(string,
                                                                     int32)
      IL_000b:  box        [System.Runtime]System.Boolean
      IL_0010:  ret
    } // end of method '<>c'::'<Main>b__2_6'

    .method assembly hidebysig instance object 
            '<Main>b__2_7'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldstr      bytearray (35 D8 D8 DF )                                     // 5...
      IL_0005:  ldc.i4.0
      IL_0006:  call       bool [System.Runtime]System.Char::IsHighSurrogate(string,
                                                                             int32)
      IL_000b:  box        [System.Runtime]System.Boolean
      IL_0010:  ret
    } // end of method '<>c'::'<Main>b__2_7'

    .method assembly hidebysig instance object 
            '<Main>b__2_8'() cil managed
    {
      // Code size       27 (0x1b)
      .maxstack  8
      IL_0000:  ldstr      bytearray (61 00 01 D8 00 DC )                               // a.....
      IL_0005:  call       instance string [System.Runtime]System.String::ToLowerInvariant()
      IL_000a:  ldstr      bytearray (01 D8 00 DC ) 
      IL_000f:  ldc.i4.5
      IL_0010:  callvirt   instance int32 [System.Runtime]System.String::IndexOf(string,
                                                                                 valuetype [System.Runtime]System.StringComparison)
      IL_0015:  box        [System.Runtime]System.Int32
      IL_001a:  ret
    } // end of method '<>c'::'<Main>b__2_8'

    .method assembly hidebysig instance object 
            '<Main>b__2_10'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldstr      "a"
      IL_0005:  ldstr      "ab"
      IL_000a:  ldc.i4.4
      IL_000b:  call       int32 [System.Runtime]System.String::Compare(string,
                                                                        string,
                                                                        valuetype [System.Runtime]System.StringComparison)
      IL_0010:  box        [System.Runtime]System.Int32
      IL_0015:  ret
    } // end of method '<>c'::'<Main>b__2_10'

    .method assembly hidebysig instance object 
            '<Main>b__2_12'() cil managed
    {
      // Code size       28 (0x1c)
      .maxstack  8
      IL_0000:  ldstr      ","
      IL_0005:  ldc.i4.s   44
      IL_0007:  ldc.i4.0
      IL_0008:  call       instance string[] [System.Runtime]System.String::Split(char,
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_000d:  ldc.i4.1
      IL_000e:  ldelem.ref
      IL_000f:  ldsfld     string [System.Runtime]System.String::Empty
      IL_0014:  ceq
      IL_0016:  box        [System.Runtime]System.Boolean
      IL_001b:  ret
    } // end of method '<>c'::'<Main>b__2_12'

    .method assembly hidebysig instance object 
            '<Main>b__2_17'() cil managed
    {
      // Code size       8 (0x8)
      .maxstack  8
      IL_0000:  ldc.i4.s   -125
      IL_0002:  box        Access
      IL_0007:  ret
    } // end of method '<>c'::'<Main>b__2_17'

    .method assembly hidebysig instance object 
            '<Main>b__2_18'() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldc.i4.2
      IL_0001:  box        Access
      IL_0006:  ret
    } // end of method '<>c'::'<Main>b__2_18'

    .method assembly hidebysig instance object 
            '<Main>b__2_19'() cil managed
    {
      // Code size       26 (0x1a)
      .maxstack  8
      IL_0000:  ldtoken    Access
      IL_0005:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_000a:  ldc.i4     0x80
      IL_000f:  box        [System.Runtime]System.Int32
      IL_0014:  call       string [System.Runtime]System.Enum::GetName(class [System.Runtime]System.Type,
                                                                       object)
      IL_0019:  ret
    } // end of method '<>c'::'<Main>b__2_19'

    .method assembly hidebysig instance object 
            '<Main>b__2_20'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldtoken    Access
      IL_0005:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_000a:  ldstr      " read , HIDDEN"
      IL_000f:  ldc.i4.1
      IL_0010:  call       object [System.Runtime]System.Enum::Parse(class [System.Runtime]System.Type,
                                                                     string,
                                                                     bool)
      IL_0015:  ret
    } // end of method '<>c'::'<Main>b__2_20'

    .method assembly hidebysig instance object 
            '<Main>b__2_21'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  ldc.i4     0x87
      IL_0005:  box        [System.Runtime]System.Globalization.NumberStyles
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__2_21'

    .method assembly hidebysig instance object 
            '<Main>b__2_22'() cil managed
    {
      // Code size       64 (0x40)
      .maxstack  3
      .locals init (valuetype [System.Runtime]System.TimeSpan V_0)
      IL_0000:  ldc.i8     0xffffff2e73d1d7ff
      IL_0009:  newobj     instance void [System.Runtime]System.TimeSpan::.ctor(int64)
      IL_000e:  stloc.0
      IL_000f:  ldloca.s   V_0
      IL_0011:  constrained. [System.Runtime]System.TimeSpan
      IL_0017:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_001c:  ldstr      " "
      IL_0021:  ldc.i4     0x989680
      IL_0026:  conv.i8
      IL_0027:  newobj     instance void [System.Runtime]System.TimeSpan::.ctor(int64)
      IL_002c:  stloc.0
      IL_002d:  ldloca.s   V_0
      IL_002f:  constrained. [System.Runtime]System.TimeSpan
      IL_0035:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_003a:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_003f:  ret
    } // end of method '<>c'::'<Main>b__2_22'

    .method assembly hidebysig instance object 
            '<Main>b__2_23'() cil managed
    {
      // Code size       27 (0x1b)
      .maxstack  8
      IL_0000:  ldnull
      IL_0001:  newobj     instance void [System.Runtime]System.ApplicationException::.ctor(string)
      IL_0006:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_000b:  newobj     instance void [System.Runtime]System.ApplicationException::.ctor()
      IL_0010:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_0015:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_001a:  ret
    } // end of method '<>c'::'<Main>b__2_23'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass2_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public string word
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass2_0'::.ctor

    .method assembly hidebysig instance object 
            '<Main>b__9'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_0006:  ldstr      "abc"
      IL_000b:  call       int32 [System.Runtime]System.String::CompareOrdinal(string,
                                                                               string)
      IL_0010:  box        [System.Runtime]System.Int32
      IL_0015:  ret
    } // end of method '<>c__DisplayClass2_0'::'<Main>b__9'

    .method assembly hidebysig instance object 
            '<Main>b__11'() cil managed
    {
      // Code size       48 (0x30)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_0006:  ldc.i4.0
      IL_0007:  callvirt   instance string [System.Runtime]System.String::Substring(int32)
      IL_000c:  ldarg.0
      IL_000d:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_0012:  bne.un.s   IL_0029

      IL_0014:  ldarg.0
      IL_0015:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_001a:  ldc.i4.0
      IL_001b:  callvirt   instance string [System.Runtime]System.String::Remove(int32)
      IL_0020:  ldstr      ""
      IL_0025:  ceq
      IL_0027:  br.s       IL_002a

      IL_0029:  ldc.i4.0
      IL_002a:  box        [System.Runtime]System.Boolean
      IL_002f:  ret
    } // end of method '<>c__DisplayClass2_0'::'<Main>b__11'

    .method assembly hidebysig instance object 
            '<Main>b__13'() cil managed
    {
      // Code size       14 (0xe)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_0006:  ldc.i4.1
      IL_0007:  ldc.i4.2
      IL_0008:  callvirt   instance string [System.Runtime]System.String::Substring(int32,
                                                                                    int32)
      IL_000d:  ret
    } // end of method '<>c__DisplayClass2_0'::'<Main>b__13'

    .method assembly hidebysig instance object 
            '<Main>b__14'() cil managed
    {
      // Code size       20 (0x14)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_0006:  ldc.i4.3
      IL_0007:  newobj     instance void [System.Runtime]System.Text.StringBuilder::.ctor(string,
                                                                                          int32)
      IL_000c:  dup
      IL_000d:  ldc.i4.1
      IL_000e:  callvirt   instance void [System.Runtime]System.Text.StringBuilder::set_Capacity(int32)
      IL_0013:  ret
    } // end of method '<>c__DisplayClass2_0'::'<Main>b__14'

    .method assembly hidebysig instance object 
            '<Main>b__15'() cil managed
    {
      // Code size       48 (0x30)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_0006:  ldc.i4.3
      IL_0007:  newobj     instance void [System.Runtime]System.Text.StringBuilder::.ctor(string,
                                                                                          int32)
      IL_000c:  ldc.i4.1
      IL_000d:  ldstr      "-"
      IL_0012:  ldc.i4.3
      IL_0013:  call       instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Insert(int32,
                                                                                                                                      string,
                                                                                                                                      int32)
      IL_0018:  ldc.i4.s   45
      IL_001a:  ldc.i4.s   43
      IL_001c:  ldc.i4.2
      IL_001d:  ldc.i4.2
      IL_001e:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Replace(char,
                                                                                                                                       char,
                                                                                                                                       int32,
                                                                                                                                       int32)
      IL_0023:  ldc.i4.s   40
      IL_0025:  callvirt   instance int32 [System.Runtime]System.Text.StringBuilder::EnsureCapacity(int32)
      IL_002a:  box        [System.Runtime]System.Int32
      IL_002f:  ret
    } // end of method '<>c__DisplayClass2_0'::'<Main>b__15'

    .method assembly hidebysig instance object 
            '<Main>b__16'() cil managed
    {
      // Code size       31 (0x1f)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_0'::word
      IL_0006:  newobj     instance void [System.Runtime]System.Text.StringBuilder::.ctor(string)
      IL_000b:  ldstr      ""
      IL_0010:  ldstr      "x"
      IL_0015:  ldc.i4.s   9
      IL_0017:  ldc.i4.s   9
      IL_0019:  call       instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Replace(string,
                                                                                                                                       string,
                                                                                                                                       int32,
                                                                                                                                       int32)
      IL_001e:  ret
    } // end of method '<>c__DisplayClass2_0'::'<Main>b__16'

  } // end of class '<>c__DisplayClass2_0'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass2_1'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public string text
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass2_1'::.ctor

    .method assembly hidebysig instance object 
            '<Main>b__24'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_1'::text
      IL_0006:  ldc.i4     0x1ff
      IL_000b:  call       int32 [System.Runtime]System.Int32::Parse(string,
                                                                     valuetype [System.Runtime]System.Globalization.NumberStyles)
      IL_0010:  box        [System.Runtime]System.Int32
      IL_0015:  ret
    } // end of method '<>c__DisplayClass2_1'::'<Main>b__24'

    .method assembly hidebysig instance object 
            '<Main>b__25'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_1'::text
      IL_0006:  ldc.i4     0x1ff
      IL_000b:  call       uint32 [System.Runtime]System.UInt32::Parse(string,
                                                                       valuetype [System.Runtime]System.Globalization.NumberStyles)
      IL_0010:  box        [System.Runtime]System.UInt32
      IL_0015:  ret
    } // end of method '<>c__DisplayClass2_1'::'<Main>b__25'

    .method assembly hidebysig instance object 
            '<Main>b__26'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_1'::text
      IL_0006:  ldc.i4     0x17f
      IL_000b:  call       float64 [System.Runtime]System.Double::Parse(string,
                                                                        valuetype [System.Runtime]System.Globalization.NumberStyles)
      IL_0010:  box        [System.Runtime]System.Double
      IL_0015:  ret
    } // end of method '<>c__DisplayClass2_1'::'<Main>b__26'

  } // end of class '<>c__DisplayClass2_1'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass2_2'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public string format
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass2_2'::.ctor

    .method assembly hidebysig instance object 
            '<Main>b__27'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Program/'<>c__DisplayClass2_2'::format
      IL_0006:  newobj     instance void Shown::.ctor()
      IL_000b:  call       string [System.Runtime]System.String::Format(string,
                                                                        object)
      IL_0010:  ret
    } // end of method '<>c__DisplayClass2_2'::'<Main>b__27'

  } // end of class '<>c__DisplayClass2_2'

  .method private hidebysig static void  Try(class Program/Probe probe) cil managed
  {
    // Code size       64 (0x40)
    .maxstack  3
    .locals init (class [System.Runtime]System.ArgumentException V_0,
             class [System.Runtime]System.Exception V_1)
    .try
    {
      IL_0000:  ldarg.0
      IL_0001:  callvirt   instance object Program/Probe::Invoke()
      IL_0006:  call       void [System.Console]System.Console::WriteLine(object)
      IL_000b:  leave.s    IL_003f

    }  // end .try
    catch [System.Runtime]System.ArgumentException 
    {
      IL_000d:  stloc.0
      IL_000e:  ldstr      "{0} of {1}"
      IL_0013:  ldloc.0
      IL_0014:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_0019:  ldloc.0
      IL_001a:  callvirt   instance string [System.Runtime]System.ArgumentException::get_ParamName()
      IL_001f:  call       void [System.Console]System.Console::WriteLine(string,
                                                                          object,
                                                                          object)
      IL_0024:  leave.s    IL_003f

    }  // end handler
    catch [System.Runtime]System.Exception 
    {
      IL_0026:  stloc.1
      IL_0027:  ldstr      "{0}: {1}"
      IL_002c:  ldloc.1
      IL_002d:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_0032:  ldloc.1
      IL_0033:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_0038:  call       void [System.Console]System.Console::WriteLine(string,
                                                                          object,
                                                                          object)
      IL_003d:  leave.s    IL_003f

    }  // end handler
    IL_003f:  ret
  } // end of method Program::Try

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       1104 (0x450)
    .maxstack  4
    .locals init (class Program/'<>c__DisplayClass2_0' V_0,
             string[] V_1,
             int32 V_2,
             string V_3,
             char V_4)
    IL_0000:  newobj     instance void Program/'<>c__DisplayClass2_0'::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldc.i4.8
    IL_0007:  newarr     [System.Runtime]System.String
    IL_000c:  dup
    IL_000d:  ldc.i4.0
    IL_000e:  ldstr      "(1,200)"
    IL_0013:  stelem.ref
    IL_0014:  dup
    IL_0015:  ldc.i4.1
    IL_0016:  ldstr      "15e-1"
    IL_001b:  stelem.ref
    IL_001c:  dup
    IL_001d:  ldc.i4.2
    IL_001e:  ldstr      "1.50e1"
    IL_0023:  stelem.ref
    IL_0024:  dup
    IL_0025:  ldc.i4.3
    IL_0026:  ldstr      bytearray (2D 00 A4 00 20 00 37 00 )                         // -... .7.
    IL_002b:  stelem.ref
    IL_002c:  dup
    IL_002d:  ldc.i4.4
    IL_002e:  ldstr      "7- "
    IL_0033:  stelem.ref
    IL_0034:  dup
    IL_0035:  ldc.i4.5
    IL_0036:  ldstr      "- 7"
    IL_003b:  stelem.ref
    IL_003c:  dup
    IL_003d:  ldc.i4.6
    IL_003e:  ldstr      "-0.0"
    IL_0043:  stelem.ref
    IL_0044:  dup
    IL_0045:  ldc.i4.7
    IL_0046:  ldstr      "1e99"
    IL_004b:  stelem.ref
    IL_004c:  stloc.1
    IL_004d:  ldc.i4.0
    IL_004e:  stloc.2
    IL_004f:  br.s       IL_0095

    IL_0051:  newobj     instance void Program/'<>c__DisplayClass2_1'::.ctor()
    IL_0056:  dup
    IL_0057:  ldloc.1
    IL_0058:  ldloc.2
    IL_0059:  ldelem.ref
    IL_005a:  stfld      string Program/'<>c__DisplayClass2_1'::text
    IL_005f:  dup
    IL_0060:  ldftn      instance object Program/'<>c__DisplayClass2_1'::'<Main>b__24'()
    IL_0066:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_006b:  call       void Program::Try(class Program/Probe)
    IL_0070:  dup
    IL_0071:  ldftn      instance object Program/'<>c__DisplayClass2_1'::'<Main>b__25'()
    IL_0077:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_007c:  call       void Program::Try(class Program/Probe)
    IL_0081:  ldftn      instance object Program/'<>c__DisplayClass2_1'::'<Main>b__26'()
    IL_0087:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_008c:  call       void Program::Try(class Program/Probe)
    IL_0091:  ldloc.2
    IL_0092:  ldc.i4.1
    IL_0093:  add
    IL_0094:  stloc.2
    IL_0095:  ldloc.2
    IL_0096:  ldloc.1
    IL_0097:  ldlen
    IL_0098:  conv.i4
    IL_0099:  blt.s      IL_0051

    IL_009b:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_0'
    IL_00a0:  dup
    IL_00a1:  brtrue.s   IL_00ba

    IL_00a3:  pop
    IL_00a4:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_00a9:  ldftn      instance object Program/'<>c'::'<Main>b__2_0'()
    IL_00af:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_00b4:  dup
    IL_00b5:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_0'
    IL_00ba:  call       void Program::Try(class Program/Probe)
    IL_00bf:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_1'
    IL_00c4:  dup
    IL_00c5:  brtrue.s   IL_00de

    IL_00c7:  pop
    IL_00c8:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_00cd:  ldftn      instance object Program/'<>c'::'<Main>b__2_1'()
    IL_00d3:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_00d8:  dup
    IL_00d9:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_1'
    IL_00de:  call       void Program::Try(class Program/Probe)
    IL_00e3:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_2'
    IL_00e8:  dup
    IL_00e9:  brtrue.s   IL_0102

    IL_00eb:  pop
    IL_00ec:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_00f1:  ldftn      instance object Program/'<>c'::'<Main>b__2_2'()
    IL_00f7:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_00fc:  dup
    IL_00fd:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_2'
    IL_0102:  call       void Program::Try(class Program/Probe)
    IL_0107:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_3'
    IL_010c:  dup
    IL_010d:  brtrue.s   IL_0126

    IL_010f:  pop
    IL_0110:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0115:  ldftn      instance object Program/'<>c'::'<Main>b__2_3'()
    IL_011b:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0120:  dup
    IL_0121:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_3'
    IL_0126:  call       void Program::Try(class Program/Probe)
    IL_012b:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_4'
    IL_0130:  dup
    IL_0131:  brtrue.s   IL_014a

    IL_0133:  pop
    IL_0134:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0139:  ldftn      instance object Program/'<>c'::'<Main>b__2_4'()
    IL_013f:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0144:  dup
    IL_0145:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_4'
    IL_014a:  call       void Program::Try(class Program/Probe)
    IL_014f:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_5'
    IL_0154:  dup
    IL_0155:  brtrue.s   IL_016e

    IL_0157:  pop
    IL_0158:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_015d:  ldftn      instance object Program/'<>c'::'<Main>b__2_5'()
    IL_0163:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0168:  dup
    IL_0169:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_5'
    IL_016e:  call       void Program::Try(class Program/Probe)
    IL_0173:  ldstr      bytearray (F1 0B 57 21 6E 21 33 0F 19 FF BF 32 78 00 )       // ..W!n!3....2x.
    IL_0178:  stloc.3
    IL_0179:  ldc.i4.0
    IL_017a:  stloc.2
    IL_017b:  br.s       IL_01ac

    IL_017d:  ldloc.3
    IL_017e:  ldloc.2
    IL_017f:  callvirt   instance char [System.Runtime]System.String::get_Chars(int32)
    IL_0184:  stloc.s    V_4
    IL_0186:  ldstr      "{0} {1}"
    IL_018b:  ldloc.s    V_4
    IL_018d:  call       float64 [System.Runtime]System.Char::GetNumericValue(char)
    IL_0192:  box        [System.Runtime]System.Double
    IL_0197:  ldloc.s    V_4
    IL_0199:  call       valuetype [System.Runtime]System.Globalization.UnicodeCategory [System.Runtime]System.Char::GetUnicodeCategory(char)
    IL_019e:  box        [System.Runtime]System.Globalization.UnicodeCategory
    IL_01a3:  call       void [System.Console]System.Console::WriteLine(string,
                                                                        object,
                                                                        object)
    IL_01a8:  ldloc.2
    IL_01a9:  ldc.i4.1
    IL_01aa:  add
    IL_01ab:  stloc.2
    IL_01ac:  ldloc.2
    IL_01ad:  ldloc.3
    IL_01ae:  callvirt   instance int32 [System.Runtime]System.String::get_Length()
    IL_01b3:  blt.s      IL_017d

    IL_01b5:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_6'
    IL_01ba:  dup
    IL_01bb:  brtrue.s   IL_01d4

    IL_01bd:  pop
    IL_01be:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_01c3:  ldftn      instance object Program/'<>c'::'<Main>b__2_6'()
    IL_01c9:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_01ce:  dup
    IL_01cf:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_6'
    IL_01d4:  call       void Program::Try(class Program/Probe)
    IL_01d9:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_7'
    IL_01de:  dup
    IL_01df:  brtrue.s   IL_01f8

    IL_01e1:  pop
    IL_01e2:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_01e7:  ldftn      instance object Program/'<>c'::'<Main>b__2_7'()
    IL_01ed:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_01f2:  dup
    IL_01f3:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_7'
    IL_01f8:  call       void Program::Try(class Program/Probe)
    IL_01fd:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_8'
    IL_0202:  dup
    IL_0203:  brtrue.s   IL_021c

    IL_0205:  pop
    IL_0206:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_020b:  ldftn      instance object Program/'<>c'::'<Main>b__2_8'()
    IL_0211:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0216:  dup
    IL_0217:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_8'
    IL_021c:  call       void Program::Try(class Program/Probe)
    IL_0221:  ldc.i4.5
    IL_0222:  newarr     [System.Runtime]System.String
    IL_0227:  dup
    IL_0228:  ldc.i4.0
    IL_0229:  ldstr      "{0"
    IL_022e:  stelem.ref
    IL_022f:  dup
    IL_0230:  ldc.i4.1
    IL_0231:  ldstr      "a}b"
    IL_0236:  stelem.ref
    IL_0237:  dup
    IL_0238:  ldc.i4.2
    IL_0239:  ldstr      "{x}"
    IL_023e:  stelem.ref
    IL_023f:  dup
    IL_0240:  ldc.i4.3
    IL_0241:  ldstr      "{0:}"
    IL_0246:  stelem.ref
    IL_0247:  dup
    IL_0248:  ldc.i4.4
    IL_0249:  ldstr      "{0,-12:y}|"
    IL_024e:  stelem.ref
    IL_024f:  stloc.1
    IL_0250:  ldc.i4.0
    IL_0251:  stloc.2
    IL_0252:  br.s       IL_0276

    IL_0254:  newobj     instance void Program/'<>c__DisplayClass2_2'::.ctor()
    IL_0259:  dup
    IL_025a:  ldloc.1
    IL_025b:  ldloc.2
    IL_025c:  ldelem.ref
    IL_025d:  stfld      string Program/'<>c__DisplayClass2_2'::format
    IL_0262:  ldftn      instance object Program/'<>c__DisplayClass2_2'::'<Main>b__27'()
    IL_0268:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_026d:  call       void Program::Try(class Program/Probe)
    IL_0272:  ldloc.2
    IL_0273:  ldc.i4.1
    IL_0274:  add
    IL_0275:  stloc.2
    IL_0276:  ldloc.2
    IL_0277:  ldloc.1
    IL_0278:  ldlen
    IL_0279:  conv.i4
    IL_027a:  blt.s      IL_0254

    IL_027c:  newobj     instance void Shown::.ctor()
    IL_0281:  call       void [System.Console]System.Console::WriteLine(object)
    IL_0286:  newobj     instance void Shown::.ctor()
    IL_028b:  ldstr      "!"
    IL_0290:  call       string [System.Runtime]System.String::Concat(object,
                                                                      object)
    IL_0295:  call       void [System.Console]System.Console::WriteLine(string)
    IL_029a:  ldloc.0
    IL_029b:  ldstr      "ab"
    IL_02a0:  stfld      string Program/'<>c__DisplayClass2_0'::word
    IL_02a5:  ldloc.0
    IL_02a6:  ldftn      instance object Program/'<>c__DisplayClass2_0'::'<Main>b__9'()
    IL_02ac:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_02b1:  call       void Program::Try(class Program/Probe)
    IL_02b6:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_10'
    IL_02bb:  dup
    IL_02bc:  brtrue.s   IL_02d5

    IL_02be:  pop
    IL_02bf:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_02c4:  ldftn      instance object Program/'<>c'::'<Main>b__2_10'()
    IL_02ca:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_02cf:  dup
    IL_02d0:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_10'
    IL_02d5:  call       void Program::Try(class Program/Probe)
    IL_02da:  ldloc.0
    IL_02db:  ldftn      instance object Program/'<>c__DisplayClass2_0'::'<Main>b__11'()
    IL_02e1:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_02e6:  call       void Program::Try(class Program/Probe)
    IL_02eb:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_12'
    IL_02f0:  dup
    IL_02f1:  brtrue.s   IL_030a

    IL_02f3:  pop
    IL_02f4:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_02f9:  ldftn      instance object Program/'<>c'::'<Main>b__2_12'()
    IL_02ff:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0304:  dup
    IL_0305:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_12'
    IL_030a:  call       void Program::Try(class Program/Probe)
    IL_030f:  ldloc.0
    IL_0310:  ldftn      instance object Program/'<>c__DisplayClass2_0'::'<Main>b__13'()
    IL_0316:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_031b:  call       void Program::Try(class Program/Probe)
    IL_0320:  ldloc.0
    IL_0321:  ldftn      instance object Program/'<>c__DisplayClass2_0'::'<Main>b__14'()
    IL_0327:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_032c:  call       void Program::Try(class Program/Probe)
    IL_0331:  ldloc.0
    IL_0332:  ldftn      instance object Program/'<>c__DisplayClass2_0'::'<Main>b__15'()
    IL_0338:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_033d:  call       void Program::Try(class Program/Probe)
    IL_0342:  ldloc.0
    IL_0343:  ldftn      instance object Program/'<>c__DisplayClass2_0'::'<Main>b__16'()
    IL_0349:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_034e:  call       void Program::Try(class Program/Probe)
    IL_0353:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_17'
    IL_0358:  dup
    IL_0359:  brtrue.s   IL_0372

    IL_035b:  pop
    IL_035c:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0361:  ldftn      instance object Program/'<>c'::'<Main>b__2_17'()
    IL_0367:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_036c:  dup
    IL_036d:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_17'
    IL_0372:  call       void Program::Try(class Program/Probe)
    IL_0377:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_18'
    IL_037c:  dup
    IL_037d:  brtrue.s   IL_0396

    IL_037f:  pop
    IL_0380:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0385:  ldftn      instance object Program/'<>c'::'<Main>b__2_18'()
    IL_038b:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0390:  dup
    IL_0391:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_18'
    IL_0396:  call       void Program::Try(class Program/Probe)
    IL_039b:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_19'
    IL_03a0:  dup
    IL_03a1:  brtrue.s   IL_03ba

    IL_03a3:  pop
    IL_03a4:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_03a9:  ldftn      instance object Program/'<>c'::'<Main>b__2_19'()
    IL_03af:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_03b4:  dup
    IL_03b5:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_19'
    IL_03ba:  call       void Program::Try(class Program/Probe)
    IL_03bf:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_20'
    IL_03c4:  dup
    IL_03c5:  brtrue.s   IL_03de

    IL_03c7:  pop
    IL_03c8:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_03cd:  ldftn      instance object Program/'<>c'::'<Main>b__2_20'()
    IL_03d3:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_03d8:  dup
    IL_03d9:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_20'
    IL_03de:  call       void Program::Try(class Program/Probe)
    IL_03e3:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_21'
    IL_03e8:  dup
    IL_03e9:  brtrue.s   IL_0402

    IL_03eb:  pop
    IL_03ec:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_03f1:  ldftn      instance object Program/'<>c'::'<Main>b__2_21'()
    IL_03f7:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_03fc:  dup
    IL_03fd:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_21'
    IL_0402:  call       void Program::Try(class Program/Probe)
    IL_0407:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_22'
    IL_040c:  dup
    IL_040d:  brtrue.s   IL_0426

    IL_040f:  pop
    IL_0410:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0415:  ldftn      instance object Program/'<>c'::'<Main>b__2_22'()
    IL_041b:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0420:  dup
    IL_0421:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_22'
    IL_0426:  call       void Program::Try(class Program/Probe)
    IL_042b:  ldsfld     class Program/Probe Program/'<>c'::'<>9__2_23'
    IL_0430:  dup
    IL_0431:  brtrue.s   IL_044a

    IL_0433:  pop
    IL_0434:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0439:  ldftn      instance object Program/'<>c'::'<Main>b__2_23'()
    IL_043f:  newobj     instance void Program/Probe::.ctor(object,
                                                            native int)
    IL_0444:  dup
    IL_0445:  stsfld     class Program/Probe Program/'<>c'::'<>9__2_23'
    IL_044a:  call       void Program::Try(class Program/Probe)
    IL_044f:  ret
  } // end of method Program::Main

} // end of class Program


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
