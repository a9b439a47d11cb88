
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
.assembly text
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
  .custom instance void [System.Runtime]System.Reflection.AssemblyCompanyAttribute::.ctor(string) = ( 01 00 04 74 65 78 74 00 00 )                      // ...text..
  .custom instance void [System.Runtime]System.Reflection.AssemblyConfigurationAttribute::.ctor(string) = ( 01 00 07 52 65 6C 65 61 73 65 00 00 )             // ...Release..
  .custom instance void [System.Runtime]System.Reflection.AssemblyFileVersionAttribute::.ctor(string) = ( 01 00 07 31 2E 30 2E 30 2E 30 00 00 )             // ...1.0.0.0..
  .custom instance void [System.Runtime]System.Reflection.AssemblyInformationalVersionAttribute::.ctor(string) = ( 01 00 05 31 2E 30 2E 30 00 00 )                   // ...1.0.0..
  .custom instance void [System.Runtime]System.Reflection.AssemblyProductAttribute::.ctor(string) = ( 01 00 04 74 65 78 74 00 00 )                      // ...text..
  .custom instance void [System.Runtime]System.Reflection.AssemblyTitleAttribute::.ctor(string) = ( 01 00 04 74 65 78 74 00 00 )                      // ...text..
  .hash algorithm 0x00008004
  .ver 1:0:0:0
}
.module text.dll
// MVID: {1ed7fbca-732e-46a2-9463-0d07a875f643}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f81e1568000


// =============== CLASS MEMBERS DECLARATION ===================

.class private abstract auto ansi sealed beforefieldinit Texts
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
    .field public static initonly class Texts/'<>c' '<>9'
    .field public static class Texts/Step '<>9__3_9'
    .field public static class Texts/Step '<>9__3_10'
    .field public static class Texts/Step '<>9__3_11'
    .field public static class Texts/Step '<>9__3_12'
    .field public static class Texts/Step '<>9__3_15'
    .method private hidebysig specialname rtspecialname static 
            void  .cctor() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void Texts/'<>c'::.ctor()
      IL_0005:  stsfld     class Texts/'<>c' Texts/'<>c'::'<>9'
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
            '<Strings>b__3_9'() cil managed
    {
      // Code size       99 (0x63)
      .maxstack  8
      IL_0000:  ldc.i4.5
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldstr      bytearray (20 00 09 00 20 00 61 00 20 00 62 00 A0 00 0A 00 ) //  ... .a. .b.....
      IL_000d:  call       instance string [System.Runtime]System.String::Trim()
      IL_0012:  stelem.ref
      IL_0013:  dup
      IL_0014:  ldc.i4.1
      IL_0015:  ldstr      "xxaxx"
      IL_001a:  ldc.i4.s   120
      IL_001c:  call       instance string [System.Runtime]System.String::TrimStart(char)
      IL_0021:  stelem.ref
      IL_0022:  dup
      IL_0023:  ldc.i4.2
      IL_0024:  ldstr      "xyayx"
      IL_0029:  ldc.i4.2
      IL_002a:  newarr     [System.Runtime]System.Char
      IL_002f:  dup
      IL_0030:  ldc.i4.0
      IL_0031:  ldc.i4.s   120
      IL_0033:  stelem.i2
      IL_0034:  dup
      IL_0035:  ldc.i4.1
      IL_0036:  ldc.i4.s   121
      IL_0038:  stelem.i2
      IL_0039:  call       instance string [System.Runtime]System.String::TrimEnd(char[])
      IL_003e:  stelem.ref
      IL_003f:  dup
      IL_0040:  ldc.i4.3
      IL_0041:  ldstr      "a"
      IL_0046:  ldc.i4.3
      IL_0047:  call       instance string [System.Runtime]System.String::PadLeft(int32)
      IL_004c:  stelem.ref
      IL_004d:  dup
      IL_004e:  ldc.i4.4
      IL_004f:  ldstr      "b"
      IL_0054:  ldc.i4.3
      IL_0055:  ldc.i4.s   46
      IL_0057:  call       instance string [System.Runtime]System.String::PadRight(int32,
                                                                                   char)
      IL_005c:  stelem.ref
      IL_005d:  call       string [System.Runtime]System.String::Concat(string[])
      IL_0062:  ret
    } // end of method '<>c'::'<Strings>b__3_9'

    .method assembly hidebysig instance object 
            '<Strings>b__3_10'() cil managed
    {
      // Code size       79 (0x4f)
      .maxstack  6
      IL_0000:  ldstr      ",a,,b c,"
      IL_0005:  ldc.i4.s   44
      IL_0007:  ldc.i4.0
      IL_0008:  call       instance string[] [System.Runtime]System.String::Split(char,
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_000d:  call       string Texts::All(string[])
      IL_0012:  ldstr      " a  b "
      IL_0017:  ldnull
      IL_0018:  call       instance string[] [System.Runtime]System.String::Split(char[])
      IL_001d:  call       string Texts::All(string[])
      IL_0022:  ldstr      ""
      IL_0027:  ldc.i4.s   44
      IL_0029:  ldc.i4.0
      IL_002a:  call       instance string[] [System.Runtime]System.String::Split(char,
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_002f:  call       string Texts::All(string[])
      IL_0034:  ldstr      "a--b-"
      IL_0039:  ldstr      "--"
      IL_003e:  ldc.i4.0
      IL_003f:  call       instance string[] [System.Runtime]System.String::Split(string,
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_0044:  call       string Texts::All(string[])
      IL_0049:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string,
                                                                        string)
      IL_004e:  ret
    } // end of method '<>c'::'<Strings>b__3_10'

    .method assembly hidebysig instance object 
            '<Strings>b__3_11'() cil managed
    {
      // Code size       88 (0x58)
      .maxstack  7
      IL_0000:  ldstr      ",a,,b, c,"
      IL_0005:  ldc.i4.1
      IL_0006:  newarr     [System.Runtime]System.Char
      IL_000b:  dup
      IL_000c:  ldc.i4.0
      IL_000d:  ldc.i4.s   44
      IL_000f:  stelem.i2
      IL_0010:  ldc.i4.1
      IL_0011:  call       instance string[] [System.Runtime]System.String::Split(char[],
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_0016:  call       string Texts::All(string[])
      IL_001b:  ldstr      ",a,,b, c,"
      IL_0020:  ldc.i4.1
      IL_0021:  newarr     [System.Runtime]System.Char
      IL_0026:  dup
      IL_0027:  ldc.i4.0
      IL_0028:  ldc.i4.s   44
      IL_002a:  stelem.i2
      IL_002b:  ldc.i4.2
      IL_002c:  ldc.i4.1
      IL_002d:  call       instance string[] [System.Runtime]System.String::Split(char[],
                                                                                  int32,
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_0032:  call       string Texts::All(string[])
      IL_0037:  ldstr      "a,b,c"
      IL_003c:  ldc.i4.1
      IL_003d:  newarr     [System.Runtime]System.Char
      IL_0042:  dup
      IL_0043:  ldc.i4.0
      IL_0044:  ldc.i4.s   44
      IL_0046:  stelem.i2
      IL_0047:  ldc.i4.2
      IL_0048:  call       instance string[] [System.Runtime]System.String::Split(char[],
                                                                                  int32)
      IL_004d:  call       string Texts::All(string[])
      IL_0052:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_0057:  ret
    } // end of method '<>c'::'<Strings>b__3_11'

    .method assembly hidebysig instance object 
            '<Strings>b__3_12'() cil managed
    {
      // Code size       62 (0x3e)
      .maxstack  8
      IL_0000:  ldstr      " a , , b "
      IL_0005:  ldc.i4.s   44
      IL_0007:  ldc.i4.3
      IL_0008:  call       instance string[] [System.Runtime]System.String::Split(char,
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_000d:  call       string Texts::All(string[])
      IL_0012:  ldstr      "a<>b;c"
      IL_0017:  ldc.i4.2
      IL_0018:  newarr     [System.Runtime]System.String
      IL_001d:  dup
      IL_001e:  ldc.i4.0
      IL_001f:  ldstr      "<>"
      IL_0024:  stelem.ref
      IL_0025:  dup
      IL_0026:  ldc.i4.1
      IL_0027:  ldstr      ";"
      IL_002c:  stelem.ref
      IL_002d:  ldc.i4.0
      IL_002e:  call       instance string[] [System.Runtime]System.String::Split(string[],
                                                                                  valuetype [System.Runtime]System.StringSplitOptions)
      IL_0033:  call       string Texts::All(string[])
      IL_0038:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_003d:  ret
    } // end of method '<>c'::'<Strings>b__3_12'

    .method assembly hidebysig instance object 
            '<Strings>b__3_15'() cil managed
    {
      // Code size       33 (0x21)
      .maxstack  8
      IL_0000:  ldstr      "{0,5}|{0,-5}|{1:F1}|{{{2}}}|{1,8:0.00}"
      IL_0005:  ldc.i4.s   42
      IL_0007:  box        [System.Runtime]System.Int32
      IL_000c:  ldc.r8     1.25
      IL_0015:  box        [System.Runtime]System.Double
      IL_001a:  ldnull
      IL_001b:  call       string [System.Runtime]System.String::Format(string,
                                                                        object,
                                                                        object,
                                                                        object)
      IL_0020:  ret
    } // end of method '<>c'::'<Strings>b__3_15'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass3_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public string s
    .field public char c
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
            '<Strings>b__0'() cil managed
    {
      // Code size       53 (0x35)
      .maxstack  4
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0006:  ldarg.0
      IL_0007:  ldflda     char Texts/'<>c__DisplayClass3_0'::c
      IL_000c:  call       instance string [System.Runtime]System.Char::ToString()
      IL_0011:  ldarg.0
      IL_0012:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0017:  callvirt   instance int32 [System.Runtime]System.String::get_Length()
      IL_001c:  stloc.0
      IL_001d:  ldloca.s   V_0
      IL_001f:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0024:  ldarg.0
      IL_0025:  ldflda     char Texts/'<>c__DisplayClass3_0'::c
      IL_002a:  call       instance string [System.Runtime]System.Char::ToString()
      IL_002f:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string,
                                                                        string)
      IL_0034:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__0'

    .method assembly hidebysig instance object 
            '<Strings>b__1'() cil managed
    {
      // Code size       94 (0x5e)
      .maxstack  6
      IL_0000:  ldc.i4.5
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldarg.0
      IL_0009:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_000e:  ldc.i4.4
      IL_000f:  callvirt   instance string [System.Runtime]System.String::Substring(int32)
      IL_0014:  stelem.ref
      IL_0015:  dup
      IL_0016:  ldc.i4.1
      IL_0017:  ldarg.0
      IL_0018:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_001d:  ldc.i4.1
      IL_001e:  ldc.i4.2
      IL_001f:  callvirt   instance string [System.Runtime]System.String::Substring(int32,
                                                                                    int32)
      IL_0024:  stelem.ref
      IL_0025:  dup
      IL_0026:  ldc.i4.2
      IL_0027:  ldarg.0
      IL_0028:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_002d:  ldc.i4.1
      IL_002e:  ldstr      "+"
      IL_0033:  callvirt   instance string [System.Runtime]System.String::Insert(int32,
                                                                                 string)
      IL_0038:  stelem.ref
      IL_0039:  dup
      IL_003a:  ldc.i4.3
      IL_003b:  ldarg.0
      IL_003c:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0041:  ldc.i4.3
      IL_0042:  callvirt   instance string [System.Runtime]System.String::Remove(int32)
      IL_0047:  stelem.ref
      IL_0048:  dup
      IL_0049:  ldc.i4.4
      IL_004a:  ldarg.0
      IL_004b:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0050:  ldc.i4.1
      IL_0051:  ldc.i4.2
      IL_0052:  callvirt   instance string [System.Runtime]System.String::Remove(int32,
                                                                                 int32)
      IL_0057:  stelem.ref
      IL_0058:  call       string [System.Runtime]System.String::Concat(string[])
      IL_005d:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__1'

    .method assembly hidebysig instance object 
            '<Strings>b__2'() cil managed
    {
      // Code size       14 (0xe)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0006:  ldc.i4.s   99
      IL_0008:  callvirt   instance string [System.Runtime]System.String::Substring(int32)
      IL_000d:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__2'

    .method assembly hidebysig instance object 
            '<Strings>b__3'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0006:  ldc.i4.m1
      IL_0007:  callvirt   instance char [System.Runtime]System.String::get_Chars(int32)
      IL_000c:  box        [System.Runtime]System.Char
      IL_0011:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__3'

    .method assembly hidebysig instance object 
            '<Strings>b__4'() cil managed
    {
      // Code size       190 (0xbe)
      .maxstack  8
      .locals init (int32 V_0)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldarg.0
      IL_000a:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_000f:  ldc.i4.s   111
      IL_0011:  callvirt   instance int32 [System.Runtime]System.String::IndexOf(char)
      IL_0016:  stloc.0
      IL_0017:  ldloca.s   V_0
      IL_0019:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_001e:  stelem.ref
      IL_001f:  dup
      IL_0020:  ldc.i4.1
      IL_0021:  ldstr      " "
      IL_0026:  stelem.ref
      IL_0027:  dup
      IL_0028:  ldc.i4.2
      IL_0029:  ldarg.0
      IL_002a:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_002f:  ldstr      "o"
      IL_0034:  ldc.i4.5
      IL_0035:  callvirt   instance int32 [System.Runtime]System.String::IndexOf(string,
                                                                                 int32)
      IL_003a:  stloc.0
      IL_003b:  ldloca.s   V_0
      IL_003d:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0042:  stelem.ref
      IL_0043:  dup
      IL_0044:  ldc.i4.3
      IL_0045:  ldstr      " "
      IL_004a:  stelem.ref
      IL_004b:  dup
      IL_004c:  ldc.i4.4
      IL_004d:  ldarg.0
      IL_004e:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0053:  ldstr      "WORLD"
      IL_0058:  ldc.i4.5
      IL_0059:  callvirt   instance int32 [System.Runtime]System.String::IndexOf(string,
                                                                                 valuetype [System.Runtime]System.StringComparison)
      IL_005e:  stloc.0
      IL_005f:  ldloca.s   V_0
      IL_0061:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0066:  stelem.ref
      IL_0067:  dup
      IL_0068:  ldc.i4.5
      IL_0069:  ldstr      " "
      IL_006e:  stelem.ref
      IL_006f:  dup
      IL_0070:  ldc.i4.6
      IL_0071:  ldarg.0
      IL_0072:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0077:  ldstr      ""
      IL_007c:  callvirt   instance int32 [System.Runtime]System.String::IndexOf(string)
      IL_0081:  stloc.0
      IL_0082:  ldloca.s   V_0
      IL_0084:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0089:  stelem.ref
      IL_008a:  dup
      IL_008b:  ldc.i4.7
      IL_008c:  ldstr      " "
      IL_0091:  stelem.ref
      IL_0092:  dup
      IL_0093:  ldc.i4.8
      IL_0094:  ldarg.0
      IL_0095:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_009a:  ldc.i4.2
      IL_009b:  newarr     [System.Runtime]System.Char
      IL_00a0:  dup
      IL_00a1:  ldc.i4.0
      IL_00a2:  ldc.i4.s   119
      IL_00a4:  stelem.i2
      IL_00a5:  dup
      IL_00a6:  ldc.i4.1
      IL_00a7:  ldc.i4.s   44
      IL_00a9:  stelem.i2
      IL_00aa:  callvirt   instance int32 [System.Runtime]System.String::IndexOfAny(char[])
      IL_00af:  stloc.0
      IL_00b0:  ldloca.s   V_0
      IL_00b2:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_00b7:  stelem.ref
      IL_00b8:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00bd:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__4'

    .method assembly hidebysig instance object 
            '<Strings>b__5'() cil managed
    {
      // Code size       185 (0xb9)
      .maxstack  8
      .locals init (int32 V_0)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldarg.0
      IL_000a:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_000f:  ldc.i4.s   111
      IL_0011:  callvirt   instance int32 [System.Runtime]System.String::LastIndexOf(char)
      IL_0016:  stloc.0
      IL_0017:  ldloca.s   V_0
      IL_0019:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_001e:  stelem.ref
      IL_001f:  dup
      IL_0020:  ldc.i4.1
      IL_0021:  ldstr      " "
      IL_0026:  stelem.ref
      IL_0027:  dup
      IL_0028:  ldc.i4.2
      IL_0029:  ldarg.0
      IL_002a:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_002f:  ldstr      "l"
      IL_0034:  ldc.i4.5
      IL_0035:  callvirt   instance int32 [System.Runtime]System.String::LastIndexOf(string,
                                                                                     int32)
      IL_003a:  stloc.0
      IL_003b:  ldloca.s   V_0
      IL_003d:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0042:  stelem.ref
      IL_0043:  dup
      IL_0044:  ldc.i4.3
      IL_0045:  ldstr      " "
      IL_004a:  stelem.ref
      IL_004b:  dup
      IL_004c:  ldc.i4.4
      IL_004d:  ldarg.0
      IL_004e:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0053:  ldstr      ""
      IL_0058:  callvirt   instance int32 [System.Runtime]System.String::LastIndexOf(string)
      IL_005d:  stloc.0
      IL_005e:  ldloca.s   V_0
      IL_0060:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0065:  stelem.ref
      IL_0066:  dup
      IL_0067:  ldc.i4.5
      IL_0068:  ldstr      " "
      IL_006d:  stelem.ref
      IL_006e:  dup
      IL_006f:  ldc.i4.6
      IL_0070:  ldarg.0
      IL_0071:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0076:  ldc.i4.2
      IL_0077:  newarr     [System.Runtime]System.Char
      IL_007c:  dup
      IL_007d:  ldc.i4.0
      IL_007e:  ldc.i4.s   72
      IL_0080:  stelem.i2
      IL_0081:  dup
      IL_0082:  ldc.i4.1
      IL_0083:  ldc.i4.s   122
      IL_0085:  stelem.i2
      IL_0086:  callvirt   instance int32 [System.Runtime]System.String::LastIndexOfAny(char[])
      IL_008b:  stloc.0
      IL_008c:  ldloca.s   V_0
      IL_008e:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0093:  stelem.ref
      IL_0094:  dup
      IL_0095:  ldc.i4.7
      IL_0096:  ldstr      " "
      IL_009b:  stelem.ref
      IL_009c:  dup
      IL_009d:  ldc.i4.8
      IL_009e:  ldstr      ""
      IL_00a3:  ldc.i4.s   97
      IL_00a5:  call       instance int32 [System.Runtime]System.String::LastIndexOf(char)
      IL_00aa:  stloc.0
      IL_00ab:  ldloca.s   V_0
      IL_00ad:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_00b2:  stelem.ref
      IL_00b3:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00b8:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__5'

    .method assembly hidebysig instance object 
            '<Strings>b__6'() cil managed
    {
      // Code size       174 (0xae)
      .maxstack  6
      .locals init (bool V_0)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldarg.0
      IL_000a:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_000f:  ldstr      "He"
      IL_0014:  callvirt   instance bool [System.Runtime]System.String::StartsWith(string)
      IL_0019:  stloc.0
      IL_001a:  ldloca.s   V_0
      IL_001c:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0021:  stelem.ref
      IL_0022:  dup
      IL_0023:  ldc.i4.1
      IL_0024:  ldstr      " "
      IL_0029:  stelem.ref
      IL_002a:  dup
      IL_002b:  ldc.i4.2
      IL_002c:  ldarg.0
      IL_002d:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0032:  ldc.i4.s   100
      IL_0034:  callvirt   instance bool [System.Runtime]System.String::EndsWith(char)
      IL_0039:  stloc.0
      IL_003a:  ldloca.s   V_0
      IL_003c:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0041:  stelem.ref
      IL_0042:  dup
      IL_0043:  ldc.i4.3
      IL_0044:  ldstr      " "
      IL_0049:  stelem.ref
      IL_004a:  dup
      IL_004b:  ldc.i4.4
      IL_004c:  ldarg.0
      IL_004d:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0052:  ldstr      "lo,"
      IL_0057:  callvirt   instance bool [System.Runtime]System.String::Contains(string)
      IL_005c:  stloc.0
      IL_005d:  ldloca.s   V_0
      IL_005f:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0064:  stelem.ref
      IL_0065:  dup
      IL_0066:  ldc.i4.5
      IL_0067:  ldstr      " "
      IL_006c:  stelem.ref
      IL_006d:  dup
      IL_006e:  ldc.i4.6
      IL_006f:  ldarg.0
      IL_0070:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0075:  ldstr      "LD"
      IL_007a:  ldc.i4.5
      IL_007b:  callvirt   instance bool [System.Runtime]System.String::EndsWith(string,
                                                                                 valuetype [System.Runtime]System.StringComparison)
      IL_0080:  stloc.0
      IL_0081:  ldloca.s   V_0
      IL_0083:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0088:  stelem.ref
      IL_0089:  dup
      IL_008a:  ldc.i4.7
      IL_008b:  ldstr      " "
      IL_0090:  stelem.ref
      IL_0091:  dup
      IL_0092:  ldc.i4.8
      IL_0093:  ldstr      ""
      IL_0098:  ldc.i4.s   97
      IL_009a:  call       instance bool [System.Runtime]System.String::StartsWith(char)
      IL_009f:  stloc.0
      IL_00a0:  ldloca.s   V_0
      IL_00a2:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00a7:  stelem.ref
      IL_00a8:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00ad:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__6'

    .method assembly hidebysig instance object 
            '<Strings>b__7'() cil managed
    {
      // Code size       114 (0x72)
      .maxstack  6
      IL_0000:  ldc.i4.6
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldarg.0
      IL_0009:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_000e:  ldstr      "l"
      IL_0013:  ldstr      "[]"
      IL_0018:  callvirt   instance string [System.Runtime]System.String::Replace(string,
                                                                                  string)
      IL_001d:  stelem.ref
      IL_001e:  dup
      IL_001f:  ldc.i4.1
      IL_0020:  ldarg.0
      IL_0021:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0026:  ldc.i4.s   111
      IL_0028:  ldc.i4.s   48
      IL_002a:  callvirt   instance string [System.Runtime]System.String::Replace(char,
                                                                                  char)
      IL_002f:  stelem.ref
      IL_0030:  dup
      IL_0031:  ldc.i4.2
      IL_0032:  ldarg.0
      IL_0033:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0038:  ldstr      "Hello"
      IL_003d:  ldnull
      IL_003e:  callvirt   instance string [System.Runtime]System.String::Replace(string,
                                                                                  string)
      IL_0043:  stelem.ref
      IL_0044:  dup
      IL_0045:  ldc.i4.3
      IL_0046:  ldarg.0
      IL_0047:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_004c:  callvirt   instance string [System.Runtime]System.String::ToUpper()
      IL_0051:  stelem.ref
      IL_0052:  dup
      IL_0053:  ldc.i4.4
      IL_0054:  ldstr      bytearray (C0 00 A3 03 DF 00 ) 
      IL_0059:  call       instance string [System.Runtime]System.String::ToLowerInvariant()
      IL_005e:  stelem.ref
      IL_005f:  dup
      IL_0060:  ldc.i4.5
      IL_0061:  ldstr      bytearray (E9 00 FF 00 31 01 DF 00 )                         // ....1...
      IL_0066:  call       instance string [System.Runtime]System.String::ToUpperInvariant()
      IL_006b:  stelem.ref
      IL_006c:  call       string [System.Runtime]System.String::Concat(string[])
      IL_0071:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__7'

    .method assembly hidebysig instance object 
            '<Strings>b__8'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0006:  ldstr      ""
      IL_000b:  ldstr      "x"
      IL_0010:  callvirt   instance string [System.Runtime]System.String::Replace(string,
                                                                                  string)
      IL_0015:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__8'

    .method assembly hidebysig instance object 
            '<Strings>b__13'() cil managed
    {
      // Code size       145 (0x91)
      .maxstack  8
      IL_0000:  ldc.i4.6
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldc.i4.s   61
      IL_000a:  ldc.i4.3
      IL_000b:  newobj     instance void [System.Runtime]System.String::.ctor(char,
                                                                              int32)
      IL_0010:  stelem.ref
      IL_0011:  dup
      IL_0012:  ldc.i4.1
      IL_0013:  ldarg.0
      IL_0014:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0019:  ldc.i4.1
      IL_001a:  ldc.i4.3
      IL_001b:  callvirt   instance char[] [System.Runtime]System.String::ToCharArray(int32,
                                                                                      int32)
      IL_0020:  newobj     instance void [System.Runtime]System.String::.ctor(char[])
      IL_0025:  stelem.ref
      IL_0026:  dup
      IL_0027:  ldc.i4.2
      IL_0028:  ldarg.0
      IL_0029:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_002e:  callvirt   instance char[] [System.Runtime]System.String::ToCharArray()
      IL_0033:  ldc.i4.7
      IL_0034:  ldc.i4.2
      IL_0035:  newobj     instance void [System.Runtime]System.String::.ctor(char[],
                                                                              int32,
                                                                              int32)
      IL_003a:  stelem.ref
      IL_003b:  dup
      IL_003c:  ldc.i4.3
      IL_003d:  ldsfld     string [System.Runtime]System.String::Empty
      IL_0042:  stelem.ref
      IL_0043:  dup
      IL_0044:  ldc.i4.4
      IL_0045:  ldstr      "-"
      IL_004a:  ldc.i4.3
      IL_004b:  newarr     [System.Runtime]System.Object
      IL_0050:  dup
      IL_0051:  ldc.i4.0
      IL_0052:  ldc.i4.1
      IL_0053:  box        [System.Runtime]System.Int32
      IL_0058:  stelem.ref
      IL_0059:  dup
      IL_005a:  ldc.i4.2
      IL_005b:  ldc.r8     2.5
      IL_0064:  box        [System.Runtime]System.Double
      IL_0069:  stelem.ref
      IL_006a:  call       string [System.Runtime]System.String::Join(string,
                                                                      object[])
      IL_006f:  stelem.ref
      IL_0070:  dup
      IL_0071:  ldc.i4.5
      IL_0072:  ldc.i4.1
      IL_0073:  box        [System.Runtime]System.Int32
      IL_0078:  ldc.i4.1
      IL_0079:  box        [System.Runtime]System.Boolean
      IL_007e:  ldc.i4.s   99
      IL_0080:  box        [System.Runtime]System.Char
      IL_0085:  call       string [System.Runtime]System.String::Concat(object,
                                                                        object,
                                                                        object)
      IL_008a:  stelem.ref
      IL_008b:  call       string [System.Runtime]System.String::Concat(string[])
      IL_0090:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__13'

    .method assembly hidebysig instance object 
            '<Strings>b__14'() cil managed
    {
      // Code size       161 (0xa1)
      .maxstack  6
      .locals init (bool V_0)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldstr      " "
      IL_000e:  call       bool [System.Runtime]System.String::IsNullOrWhiteSpace(string)
      IL_0013:  stloc.0
      IL_0014:  ldloca.s   V_0
      IL_0016:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_001b:  stelem.ref
      IL_001c:  dup
      IL_001d:  ldc.i4.1
      IL_001e:  ldstr      " "
      IL_0023:  stelem.ref
      IL_0024:  dup
      IL_0025:  ldc.i4.2
      IL_0026:  ldnull
      IL_0027:  call       bool [System.Runtime]System.String::IsNullOrEmpty(string)
      IL_002c:  stloc.0
      IL_002d:  ldloca.s   V_0
      IL_002f:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0034:  stelem.ref
      IL_0035:  dup
      IL_0036:  ldc.i4.3
      IL_0037:  ldstr      " "
      IL_003c:  stelem.ref
      IL_003d:  dup
      IL_003e:  ldc.i4.4
      IL_003f:  ldarg.0
      IL_0040:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_0045:  ldstr      "Hello, world"
      IL_004a:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
      IL_004f:  stloc.0
      IL_0050:  ldloca.s   V_0
      IL_0052:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0057:  stelem.ref
      IL_0058:  dup
      IL_0059:  ldc.i4.5
      IL_005a:  ldstr      " "
      IL_005f:  stelem.ref
      IL_0060:  dup
      IL_0061:  ldc.i4.6
      IL_0062:  ldstr      "a"
      IL_0067:  ldstr      "A"
      IL_006c:  ldc.i4.5
      IL_006d:  call       bool [System.Runtime]System.String::Equals(string,
                                                                      string,
                                                                      valuetype [System.Runtime]System.StringComparison)
      IL_0072:  stloc.0
      IL_0073:  ldloca.s   V_0
      IL_0075:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_007a:  stelem.ref
      IL_007b:  dup
      IL_007c:  ldc.i4.7
      IL_007d:  ldstr      " "
      IL_0082:  stelem.ref
      IL_0083:  dup
      IL_0084:  ldc.i4.8
      IL_0085:  ldarg.0
      IL_0086:  ldfld      string Texts/'<>c__DisplayClass3_0'::s
      IL_008b:  ldstr      "Hello, world"
      IL_0090:  ceq
      IL_0092:  stloc.0
      IL_0093:  ldloca.s   V_0
      IL_0095:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_009a:  stelem.ref
      IL_009b:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00a0:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Strings>b__14'

  } // end of class '<>c__DisplayClass3_0'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass3_1'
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
    } // end of method '<>c__DisplayClass3_1'::.ctor

    .method assembly hidebysig instance object 
            '<Strings>b__16'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string Texts/'<>c__DisplayClass3_1'::format
      IL_0006:  ldc.i4.1
      IL_0007:  box        [System.Runtime]System.Int32
      IL_000c:  call       string [System.Runtime]System.String::Format(string,
                                                                        object)
      IL_0011:  ret
    } // end of method '<>c__DisplayClass3_1'::'<Strings>b__16'

  } // end of class '<>c__DisplayClass3_1'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass5_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public class [System.Runtime]System.Text.StringBuilder b
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass5_0'::.ctor

    .method assembly hidebysig instance object 
            '<Builders>b__0'() cil managed
    {
      // Code size       92 (0x5c)
      .maxstack  5
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0006:  ldc.i4.1
      IL_0007:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(int32)
      IL_000c:  ldc.r8     2.5
      IL_0015:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(float64)
      IL_001a:  ldc.i4.s   99
      IL_001c:  ldc.i4.2
      IL_001d:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(char,
                                                                                                                                      int32)
      IL_0022:  ldc.i4.1
      IL_0023:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(bool)
      IL_0028:  ldnull
      IL_0029:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(object)
      IL_002e:  ldstr      "hello"
      IL_0033:  ldc.i4.1
      IL_0034:  ldc.i4.3
      IL_0035:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(string,
                                                                                                                                      int32,
                                                                                                                                      int32)
      IL_003a:  ldc.i4.1
      IL_003b:  newarr     [System.Runtime]System.Char
      IL_0040:  dup
      IL_0041:  ldc.i4.0
      IL_0042:  ldc.i4.s   121
      IL_0044:  stelem.i2
      IL_0045:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(char[])
      IL_004a:  ldc.i4.7
      IL_004b:  conv.i8
      IL_004c:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(uint64)
      IL_0051:  ldstr      "!"
      IL_0056:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::AppendLine(string)
      IL_005b:  ret
    } // end of method '<>c__DisplayClass5_0'::'<Builders>b__0'

    .method assembly hidebysig instance object 
            '<Builders>b__1'() cil managed
    {
      // Code size       94 (0x5e)
      .maxstack  4
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0006:  ldc.i4.1
      IL_0007:  ldstr      "__"
      IL_000c:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Insert(int32,
                                                                                                                                      string)
      IL_0011:  ldc.i4.0
      IL_0012:  ldc.i4.s   9
      IL_0014:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Insert(int32,
                                                                                                                                      int32)
      IL_0019:  ldc.i4.0
      IL_001a:  ldstr      "ab"
      IL_001f:  ldc.i4.2
      IL_0020:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Insert(int32,
                                                                                                                                      string,
                                                                                                                                      int32)
      IL_0025:  ldc.i4.2
      IL_0026:  ldc.i4.1
      IL_0027:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Remove(int32,
                                                                                                                                      int32)
      IL_002c:  ldstr      "cc"
      IL_0031:  ldstr      "C"
      IL_0036:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Replace(string,
                                                                                                                                       string)
      IL_003b:  ldc.i4.s   95
      IL_003d:  ldc.i4.s   46
      IL_003f:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Replace(char,
                                                                                                                                       char)
      IL_0044:  ldstr      "{0:X}{1,3}"
      IL_0049:  ldc.i4     0xff
      IL_004e:  box        [System.Runtime]System.Int32
      IL_0053:  ldstr      "z"
      IL_0058:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::AppendFormat(string,
                                                                                                                                            object,
                                                                                                                                            object)
      IL_005d:  ret
    } // end of method '<>c__DisplayClass5_0'::'<Builders>b__1'

    .method assembly hidebysig instance object 
            '<Builders>b__2'() cil managed
    {
      // Code size       84 (0x54)
      .maxstack  3
      .locals init (char V_0,
               int32 V_1)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0006:  ldc.i4.0
      IL_0007:  ldc.i4.s   81
      IL_0009:  callvirt   instance void [System.Runtime]System.Text.StringBuilder::set_Chars(int32,
                                                                                              char)
      IL_000e:  ldarg.0
      IL_000f:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0014:  ldc.i4.4
      IL_0015:  callvirt   instance void [System.Runtime]System.Text.StringBuilder::set_Length(int32)
      IL_001a:  ldarg.0
      IL_001b:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0020:  ldc.i4.1
      IL_0021:  ldc.i4.2
      IL_0022:  callvirt   instance string [System.Runtime]System.Text.StringBuilder::ToString(int32,
                                                                                               int32)
      IL_0027:  ldarg.0
      IL_0028:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_002d:  ldc.i4.0
      IL_002e:  callvirt   instance char [System.Runtime]System.Text.StringBuilder::get_Chars(int32)
      IL_0033:  stloc.0
      IL_0034:  ldloca.s   V_0
      IL_0036:  call       instance string [System.Runtime]System.Char::ToString()
      IL_003b:  ldarg.0
      IL_003c:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0041:  callvirt   instance int32 [System.Runtime]System.Text.StringBuilder::get_Length()
      IL_0046:  stloc.1
      IL_0047:  ldloca.s   V_1
      IL_0049:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_004e:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_0053:  ret
    } // end of method '<>c__DisplayClass5_0'::'<Builders>b__2'

    .method assembly hidebysig instance object 
            '<Builders>b__3'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0006:  ldc.i4.4
      IL_0007:  callvirt   instance char [System.Runtime]System.Text.StringBuilder::get_Chars(int32)
      IL_000c:  box        [System.Runtime]System.Char
      IL_0011:  ret
    } // end of method '<>c__DisplayClass5_0'::'<Builders>b__3'

    .method assembly hidebysig instance object 
            '<Builders>b__4'() cil managed
    {
      // Code size       14 (0xe)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0006:  ldc.i4.3
      IL_0007:  ldc.i4.2
      IL_0008:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Remove(int32,
                                                                                                                                      int32)
      IL_000d:  ret
    } // end of method '<>c__DisplayClass5_0'::'<Builders>b__4'

    .method assembly hidebysig instance object 
            '<Builders>b__5'() cil managed
    {
      // Code size       52 (0x34)
      .maxstack  4
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0006:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Clear()
      IL_000b:  pop
      IL_000c:  ldc.i4.0
      IL_000d:  stloc.0
      IL_000e:  br.s       IL_0028

      IL_0010:  ldarg.0
      IL_0011:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0016:  ldc.i4.s   97
      IL_0018:  ldloc.0
      IL_0019:  ldc.i4.s   26
      IL_001b:  rem
      IL_001c:  add
      IL_001d:  conv.u2
      IL_001e:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(char)
      IL_0023:  pop
      IL_0024:  ldloc.0
      IL_0025:  ldc.i4.1
      IL_0026:  add
      IL_0027:  stloc.0
      IL_0028:  ldloc.0
      IL_0029:  ldc.i4.s   100
      IL_002b:  blt.s      IL_0010

      IL_002d:  ldarg.0
      IL_002e:  ldfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
      IL_0033:  ret
    } // end of method '<>c__DisplayClass5_0'::'<Builders>b__5'

  } // end of class '<>c__DisplayClass5_0'

  .method private hidebysig static void  Show(class Texts/Step step) cil managed
  {
    // Code size       58 (0x3a)
    .maxstack  3
    .try
    {
      IL_0000:  ldstr      "["
      IL_0005:  ldarg.0
      IL_0006:  callvirt   instance object Texts/Step::Invoke()
      IL_000b:  dup
      IL_000c:  brtrue.s   IL_0012

      IL_000e:  pop
      IL_000f:  ldnull
      IL_0010:  br.s       IL_0017

      IL_0012:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0017:  ldstr      "]"
      IL_001c:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_0021:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0026:  leave.s    IL_0039

    }  // end .try
    catch [System.Runtime]System.Exception 
    {
      IL_0028:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_002d:  callvirt   instance string [System.Runtime]System.Reflection.MemberInfo::get_Name()
      IL_0032:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0037:  leave.s    IL_0039

    }  // end handler
    IL_0039:  ret
  } // end of method Texts::Show

  .method private hidebysig static string 
          All(string[] parts) cil managed
  {
    // Code size       33 (0x21)
    .maxstack  4
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldlen
    IL_0002:  conv.i4
    IL_0003:  stloc.0
    IL_0004:  ldloca.s   V_0
    IL_0006:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_000b:  ldstr      ":"
    IL_0010:  ldstr      "|"
    IL_0015:  ldarg.0
    IL_0016:  call       string [System.Runtime]System.String::Join(string,
                                                                    string[])
    IL_001b:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0020:  ret
  } // end of method Texts::All

  .method private hidebysig static void  Strings(string s,
                                                 char c) cil managed
  {
    // Code size       949 (0x3b5)
    .maxstack  4
    .locals init (string[] V_0,
             string[] V_1,
             int32 V_2,
             class [System.Runtime]System.Collections.IEnumerator V_3,
             class [System.Runtime]System.IDisposable V_4,
             string V_5,
             string[] V_6,
             int32 V_7,
             string V_8,
             string V_9)
    IL_0000:  newobj     instance void Texts/'<>c__DisplayClass3_0'::.ctor()
    IL_0005:  dup
    IL_0006:  ldarg.0
    IL_0007:  stfld      string Texts/'<>c__DisplayClass3_0'::s
    IL_000c:  dup
    IL_000d:  ldarg.1
    IL_000e:  stfld      char Texts/'<>c__DisplayClass3_0'::c
    IL_0013:  dup
    IL_0014:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__0'()
    IL_001a:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_001f:  call       void Texts::Show(class Texts/Step)
    IL_0024:  dup
    IL_0025:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__1'()
    IL_002b:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0030:  call       void Texts::Show(class Texts/Step)
    IL_0035:  dup
    IL_0036:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__2'()
    IL_003c:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0041:  call       void Texts::Show(class Texts/Step)
    IL_0046:  dup
    IL_0047:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__3'()
    IL_004d:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0052:  call       void Texts::Show(class Texts/Step)
    IL_0057:  dup
    IL_0058:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__4'()
    IL_005e:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0063:  call       void Texts::Show(class Texts/Step)
    IL_0068:  dup
    IL_0069:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__5'()
    IL_006f:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0074:  call       void Texts::Show(class Texts/Step)
    IL_0079:  dup
    IL_007a:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__6'()
    IL_0080:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0085:  call       void Texts::Show(class Texts/Step)
    IL_008a:  dup
    IL_008b:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__7'()
    IL_0091:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0096:  call       void Texts::Show(class Texts/Step)
    IL_009b:  dup
    IL_009c:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__8'()
    IL_00a2:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_00a7:  call       void Texts::Show(class Texts/Step)
    IL_00ac:  ldsfld     class Texts/Step Texts/'<>c'::'<>9__3_9'
    IL_00b1:  dup
    IL_00b2:  brtrue.s   IL_00cb

    IL_00b4:  pop
    IL_00b5:  ldsfld     class Texts/'<>c' Texts/'<>c'::'<>9'
    IL_00ba:  ldftn      instance object Texts/'<>c'::'<Strings>b__3_9'()
    IL_00c0:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_00c5:  dup
    IL_00c6:  stsfld     class Texts/Step Texts/'<>c'::'<>9__3_9'
    IL_00cb:  call       void Texts::Show(class Texts/Step)
    IL_00d0:  ldsfld     class Texts/Step Texts/'<>c'::'<>9__3_10'
    IL_00d5:  dup
    IL_00d6:  brtrue.s   IL_00ef

    IL_00d8:  pop
    IL_00d9:  ldsfld     class Texts/'<>c' Texts/'<>c'::'<>9'
    IL_00de:  ldftn      instance object Texts/'<>c'::'<Strings>b__3_10'()
    IL_00e4:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_00e9:  dup
    IL_00ea:  stsfld     class Texts/Step Texts/'<>c'::'<>9__3_10'
    IL_00ef:  call       void Texts::Show(class Texts/Step)
    IL_00f4:  ldsfld     class Texts/Step Texts/'<>c'::'<>9__3_11'
    IL_00f9:  dup
    IL_00fa:  brtrue.s   IL_0113

    IL_00fc:  pop
    IL_00fd:  ldsfld     class Texts/'<>c' Texts/'<>c'::'<>9'
    IL_0102:  ldftn      instance object Texts/'<>c'::'<Strings>b__3_11'()
    IL_0108:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_010d:  dup
    IL_010e:  stsfld     class Texts/Step Texts/'<>c'::'<>9__3_11'
    IL_0113:  call       void Texts::Show(class Texts/Step)
    IL_0118:  ldsfld     class Texts/Step Texts/'<>c'::'<>9__3_12'
    IL_011d:  dup
    IL_011e:  brtrue.s   IL_0137

    IL_0120:  pop
    IL_0121:  ldsfld     class Texts/'<>c' Texts/'<>c'::'<>9'
    IL_0126:  ldftn      instance object Texts/'<>c'::'<Strings>b__3_12'()
    IL_012c:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0131:  dup
    IL_0132:  stsfld     class Texts/Step Texts/'<>c'::'<>9__3_12'
    IL_0137:  call       void Texts::Show(class Texts/Step)
    IL_013c:  dup
    IL_013d:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__13'()
    IL_0143:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0148:  call       void Texts::Show(class Texts/Step)
    IL_014d:  ldftn      instance object Texts/'<>c__DisplayClass3_0'::'<Strings>b__14'()
    IL_0153:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0158:  call       void Texts::Show(class Texts/Step)
    IL_015d:  ldsfld     class Texts/Step Texts/'<>c'::'<>9__3_15'
    IL_0162:  dup
    IL_0163:  brtrue.s   IL_017c

    IL_0165:  pop
    IL_0166:  ldsfld     class Texts/'<>c' Texts/'<>c'::'<>9'
    IL_016b:  ldftn      instance object Texts/'<>c'::'<Strings>b__3_15'()
    IL_0171:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0176:  dup
    IL_0177:  stsfld     class Texts/Step Texts/'<>c'::'<>9__3_15'
    IL_017c:  call       void Texts::Show(class Texts/Step)
    IL_0181:  ldc.i4.8
    IL_0182:  newarr     [System.Runtime]System.String
    IL_0187:  dup
    IL_0188:  ldc.i4.0
    IL_0189:  ldstr      "{1}"
    IL_018e:  stelem.ref
    IL_018f:  dup
    IL_0190:  ldc.i4.1
    IL_0191:  ldstr      "{"
    IL_0196:  stelem.ref
    IL_0197:  dup
    IL_0198:  ldc.i4.2
    IL_0199:  ldstr      "}"
    IL_019e:  stelem.ref
    IL_019f:  dup
    IL_01a0:  ldc.i4.3
    IL_01a1:  ldstr      "{0"
    IL_01a6:  stelem.ref
    IL_01a7:  dup
    IL_01a8:  ldc.i4.4
    IL_01a9:  ldstr      "{a}"
    IL_01ae:  stelem.ref
    IL_01af:  dup
    IL_01b0:  ldc.i4.5
    IL_01b1:  ldstr      "{0 }"
    IL_01b6:  stelem.ref
    IL_01b7:  dup
    IL_01b8:  ldc.i4.6
    IL_01b9:  ldstr      "{0,}"
    IL_01be:  stelem.ref
    IL_01bf:  dup
    IL_01c0:  ldc.i4.7
    IL_01c1:  ldstr      "{0:}"
    IL_01c6:  stelem.ref
    IL_01c7:  stloc.1
    IL_01c8:  ldc.i4.0
    IL_01c9:  stloc.2
    IL_01ca:  br.s       IL_01ee

    IL_01cc:  newobj     instance void Texts/'<>c__DisplayClass3_1'::.ctor()
    IL_01d1:  dup
    IL_01d2:  ldloc.1
    IL_01d3:  ldloc.2
    IL_01d4:  ldelem.ref
    IL_01d5:  stfld      string Texts/'<>c__DisplayClass3_1'::format
    IL_01da:  ldftn      instance object Texts/'<>c__DisplayClass3_1'::'<Strings>b__16'()
    IL_01e0:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_01e5:  call       void Texts::Show(class Texts/Step)
    IL_01ea:  ldloc.2
    IL_01eb:  ldc.i4.1
    IL_01ec:  add
    IL_01ed:  stloc.2
    IL_01ee:  ldloc.2
    IL_01ef:  ldloc.1
    IL_01f0:  ldlen
    IL_01f1:  conv.i4
    IL_01f2:  blt.s      IL_01cc

    IL_01f4:  ldstr      "ab"
    IL_01f9:  callvirt   instance class [System.Runtime]System.Collections.IEnumerator [System.Runtime]System.Collections.IEnumerable::GetEnumerator()
    IL_01fe:  stloc.3
    .try
    {
      IL_01ff:  br.s       IL_0211

      IL_0201:  ldloc.3
      IL_0202:  callvirt   instance object [System.Runtime]System.Collections.IEnumerator::get_Current()
      IL_0207:  unbox.any  [System.Runtime]System.Char
      IL_020c:  call       void [System.Console]System.Console::Write(char)
      IL_0211:  ldloc.3
      IL_0212:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_0217:  brtrue.s   IL_0201

      IL_0219:  leave.s    IL_022f

    }  // end .try
    finally
    {
      IL_021b:  ldloc.3
      IL_021c:  isinst     [System.Runtime]System.IDisposable
      IL_0221:  stloc.s    V_4
      IL_0223:  ldloc.s    V_4
      IL_0225:  brfalse.s  IL_022e

      IL_0227:  ldloc.s    V_4
      IL_0229:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_022e:  endfinally
    }  // end handler
    IL_022f:  ldstr      bytearray (3D D8 00 DE 20 00 7B 00 30 00 7D 00 )             // =... .{.0.}.
    IL_0234:  ldc.i4     0x1f600
    IL_0239:  call       string [System.Runtime]System.Char::ConvertFromUtf32(int32)
    IL_023e:  ldc.i4.0
    IL_023f:  call       int32 [System.Runtime]System.Char::ConvertToUtf32(string,
                                                                           int32)
    IL_0244:  box        [System.Runtime]System.Int32
    IL_0249:  call       void [System.Console]System.Console::WriteLine(string,
                                                                        object)
    IL_024e:  ldc.i4.s   19
    IL_0250:  newarr     [System.Runtime]System.String
    IL_0255:  dup
    IL_0256:  ldc.i4.1
    IL_0257:  ldstr      ""
    IL_025c:  stelem.ref
    IL_025d:  dup
    IL_025e:  ldc.i4.2
    IL_025f:  ldstr      " "
    IL_0264:  stelem.ref
    IL_0265:  dup
    IL_0266:  ldc.i4.3
    IL_0267:  ldstr      "_"
    IL_026c:  stelem.ref
    IL_026d:  dup
    IL_026e:  ldc.i4.4
    IL_026f:  ldstr      "-"
    IL_0274:  stelem.ref
    IL_0275:  dup
    IL_0276:  ldc.i4.5
    IL_0277:  ldstr      "1"
    IL_027c:  stelem.ref
    IL_027d:  dup
    IL_027e:  ldc.i4.6
    IL_027f:  ldstr      "10"
    IL_0284:  stelem.ref
    IL_0285:  dup
    IL_0286:  ldc.i4.7
    IL_0287:  ldstr      "2"
    IL_028c:  stelem.ref
    IL_028d:  dup
    IL_028e:  ldc.i4.8
    IL_028f:  ldstr      "a"
    IL_0294:  stelem.ref
    IL_0295:  dup
    IL_0296:  ldc.i4.s   9
    IL_0298:  ldstr      "A"
    IL_029d:  stelem.ref
    IL_029e:  dup
    IL_029f:  ldc.i4.s   10
    IL_02a1:  ldstr      "ab"
    IL_02a6:  stelem.ref
    IL_02a7:  dup
    IL_02a8:  ldc.i4.s   11
    IL_02aa:  ldstr      "aB"
    IL_02af:  stelem.ref
    IL_02b0:  dup
    IL_02b1:  ldc.i4.s   12
    IL_02b3:  ldstr      "Ab"
    IL_02b8:  stelem.ref
    IL_02b9:  dup
    IL_02ba:  ldc.i4.s   13
    IL_02bc:  ldstr      "b"
    IL_02c1:  stelem.ref
    IL_02c2:  dup
    IL_02c3:  ldc.i4.s   14
    IL_02c5:  ldstr      "B"
    IL_02ca:  stelem.ref
    IL_02cb:  dup
    IL_02cc:  ldc.i4.s   15
    IL_02ce:  ldstr      "e"
    IL_02d3:  stelem.ref
    IL_02d4:  dup
    IL_02d5:  ldc.i4.s   16
    IL_02d7:  ldstr      bytearray (E9 00 ) 
    IL_02dc:  stelem.ref
    IL_02dd:  dup
    IL_02de:  ldc.i4.s   17
    IL_02e0:  ldstr      "f"
    IL_02e5:  stelem.ref
    IL_02e6:  dup
    IL_02e7:  ldc.i4.s   18
    IL_02e9:  ldstr      "Z"
    IL_02ee:  stelem.ref
    IL_02ef:  stloc.0
    IL_02f0:  ldloc.0
    IL_02f1:  stloc.1
    IL_02f2:  ldc.i4.0
    IL_02f3:  stloc.2
    IL_02f4:  br         IL_03ab

    IL_02f9:  ldloc.1
    IL_02fa:  ldloc.2
    IL_02fb:  ldelem.ref
    IL_02fc:  stloc.s    V_5
    IL_02fe:  ldloc.0
    IL_02ff:  stloc.s    V_6
    IL_0301:  ldc.i4.0
    IL_0302:  stloc.s    V_7
    IL_0304:  br.s       IL_0332

    IL_0306:  ldloc.s    V_6
    IL_0308:  ldloc.s    V_7
    IL_030a:  ldelem.ref
    IL_030b:  stloc.s    V_8
    IL_030d:  ldstr      "<=>"
    IL_0312:  ldloc.s    V_5
    IL_0314:  ldloc.s    V_8
    IL_0316:  call       int32 [System.Runtime]System.String::Compare(string,
                                                                      string)
    IL_031b:  call       int32 [System.Runtime]System.Math::Sign(int32)
    IL_0320:  ldc.i4.1
    IL_0321:  add
    IL_0322:  call       instance char [System.Runtime]System.String::get_Chars(int32)
    IL_0327:  call       void [System.Console]System.Console::Write(char)
    IL_032c:  ldloc.s    V_7
    IL_032e:  ldc.i4.1
    IL_032f:  add
    IL_0330:  stloc.s    V_7
    IL_0332:  ldloc.s    V_7
    IL_0334:  ldloc.s    V_6
    IL_0336:  ldlen
    IL_0337:  conv.i4
    IL_0338:  blt.s      IL_0306

    IL_033a:  ldc.i4.s   32
    IL_033c:  call       void [System.Console]System.Console::Write(char)
    IL_0341:  ldloc.0
    IL_0342:  stloc.s    V_6
    IL_0344:  ldc.i4.0
    IL_0345:  stloc.s    V_7
    IL_0347:  br.s       IL_0376

    IL_0349:  ldloc.s    V_6
    IL_034b:  ldloc.s    V_7
    IL_034d:  ldelem.ref
    IL_034e:  stloc.s    V_9
    IL_0350:  ldstr      "<=>"
    IL_0355:  ldloc.s    V_5
    IL_0357:  ldloc.s    V_9
    IL_0359:  ldc.i4.1
    IL_035a:  call       int32 [System.Runtime]System.String::Compare(string,
                                                                      string,
                                                                      bool)
    IL_035f:  call       int32 [System.Runtime]System.Math::Sign(int32)
    IL_0364:  ldc.i4.1
    IL_0365:  add
    IL_0366:  call       instance char [System.Runtime]System.String::get_Chars(int32)
    IL_036b:  call       void [System.Console]System.Console::Write(char)
    IL_0370:  ldloc.s    V_7
    IL_0372:  ldc.i4.1
    IL_0373:  add
    IL_0374:  stloc.s    V_7
    IL_0376:  ldloc.s    V_7
    IL_0378:  ldloc.s    V_6
    IL_037a:  ldlen
    IL_037b:  conv.i4
    IL_037c:  blt.s      IL_0349

    IL_037e:  ldstr      " "
    IL_0383:  ldloc.s    V_5
    IL_0385:  ldstr      "aa"
    IL_038a:  call       int32 [System.Runtime]System.String::CompareOrdinal(string,
                                                                             string)
    IL_038f:  call       int32 [System.Runtime]System.Math::Sign(int32)
    IL_0394:  stloc.s    V_7
    IL_0396:  ldloca.s   V_7
    IL_0398:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_039d:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_03a2:  call       void [System.Console]System.Console::WriteLine(string)
    IL_03a7:  ldloc.2
    IL_03a8:  ldc.i4.1
    IL_03a9:  add
    IL_03aa:  stloc.2
    IL_03ab:  ldloc.2
    IL_03ac:  ldloc.1
    IL_03ad:  ldlen
    IL_03ae:  conv.i4
    IL_03af:  blt        IL_02f9

    IL_03b4:  ret
  } // end of method Texts::Strings

  .method private hidebysig static void  Characters() cil managed
  {
    // Code size       220 (0xdc)
    .maxstack  4
    .locals init (string V_0,
             int32 V_1,
             char V_2,
             bool[] V_3,
             int32 V_4)
    IL_0000:  ldstr      bytearray (61 00 5A 00 37 00 20 00 09 00 5F 00 2B 00 24 00   // a.Z.7. ..._.+.$.
                                    E9 00 A0 00 60 06 A3 03 2D 4E 28 20 BD 00 85 00 ) // ....`...-N( ....
    IL_0005:  stloc.0
    IL_0006:  ldc.i4.0
    IL_0007:  stloc.1
    IL_0008:  br         IL_00cf

    IL_000d:  ldloc.0
    IL_000e:  ldloc.1
    IL_000f:  callvirt   instance char [System.Runtime]System.String::get_Chars(int32)
    IL_0014:  stloc.2
    IL_0015:  ldc.i4.s   11
    IL_0017:  newarr     [System.Runtime]System.Boolean
    IL_001c:  dup
    IL_001d:  ldc.i4.0
    IL_001e:  ldloc.2
    IL_001f:  call       bool [System.Runtime]System.Char::IsLetter(char)
    IL_0024:  stelem.i1
    IL_0025:  dup
    IL_0026:  ldc.i4.1
    IL_0027:  ldloc.2
    IL_0028:  call       bool [System.Runtime]System.Char::IsDigit(char)
    IL_002d:  stelem.i1
    IL_002e:  dup
    IL_002f:  ldc.i4.2
    IL_0030:  ldloc.2
    IL_0031:  call       bool [System.Runtime]System.Char::IsNumber(char)
    IL_0036:  stelem.i1
    IL_0037:  dup
    IL_0038:  ldc.i4.3
    IL_0039:  ldloc.2
    IL_003a:  call       bool [System.Runtime]System.Char::IsUpper(char)
    IL_003f:  stelem.i1
    IL_0040:  dup
    IL_0041:  ldc.i4.4
    IL_0042:  ldloc.2
    IL_0043:  call       bool [System.Runtime]System.Char::IsLower(char)
    IL_0048:  stelem.i1
    IL_0049:  dup
    IL_004a:  ldc.i4.5
    IL_004b:  ldloc.2
    IL_004c:  call       bool [System.Runtime]System.Char::IsWhiteSpace(char)
    IL_0051:  stelem.i1
    IL_0052:  dup
    IL_0053:  ldc.i4.6
    IL_0054:  ldloc.2
    IL_0055:  call       bool [System.Runtime]System.Char::IsPunctuation(char)
    IL_005a:  stelem.i1
    IL_005b:  dup
    IL_005c:  ldc.i4.7
    IL_005d:  ldloc.2
    IL_005e:  call       bool [System.Runtime]System.Char::IsSymbol(char)
    IL_0063:  stelem.i1
    IL_0064:  dup
    IL_0065:  ldc.i4.8
    IL_0066:  ldloc.2
    IL_0067:  call       bool [System.Runtime]System.Char::IsControl(char)
    IL_006c:  stelem.i1
    IL_006d:  dup
    IL_006e:  ldc.i4.s   9
    IL_0070:  ldloc.2
    IL_0071:  call       bool [System.Runtime]System.Char::IsSeparator(char)
    IL_0076:  stelem.i1
    IL_0077:  dup
    IL_0078:  ldc.i4.s   10
    IL_007a:  ldloc.2
    IL_007b:  call       bool [System.Runtime]System.Char::IsLetterOrDigit(char)
    IL_0080:  stelem.i1
    IL_0081:  stloc.3
    IL_0082:  ldc.i4.0
    IL_0083:  stloc.s    V_4
    IL_0085:  br.s       IL_0099

    IL_0087:  ldloc.3
    IL_0088:  ldloc.s    V_4
    IL_008a:  ldelem.u1
    IL_008b:  ldc.i4.0
    IL_008c:  cgt.un
    IL_008e:  call       void [System.Console]System.Console::Write(int32)
    IL_0093:  ldloc.s    V_4
    IL_0095:  ldc.i4.1
    IL_0096:  add
    IL_0097:  stloc.s    V_4
    IL_0099:  ldloc.s    V_4
    IL_009b:  ldloc.3
    IL_009c:  ldlen
    IL_009d:  conv.i4
    IL_009e:  blt.s      IL_0087

    IL_00a0:  ldstr      " {0} {1} {2}"
    IL_00a5:  ldloc.2
    IL_00a6:  call       char [System.Runtime]System.Char::ToUpper(char)
    IL_00ab:  box        [System.Runtime]System.Int32
    IL_00b0:  ldloc.2
    IL_00b1:  call       char [System.Runtime]System.Char::ToLowerInvariant(char)
    IL_00b6:  box        [System.Runtime]System.Int32
    IL_00bb:  ldloc.2
    IL_00bc:  call       valuetype [System.Runtime]System.Globalization.UnicodeCategory [System.Runtime]System.Char::GetUnicodeCategory(char)
    IL_00c1:  box        [System.Runtime]System.Int32
    IL_00c6:  call       void [System.Console]System.Console::WriteLine(string,
                                                                        object,
                                                                        object,
                                                                        object)
    IL_00cb:  ldloc.1
    IL_00cc:  ldc.i4.1
    IL_00cd:  add
    IL_00ce:  stloc.1
    IL_00cf:  ldloc.1
    IL_00d0:  ldloc.0
    IL_00d1:  callvirt   instance int32 [System.Runtime]System.String::get_Length()
    IL_00d6:  blt        IL_000d

    IL_00db:  ret
  } // end of method Texts::Characters

  .method private hidebysig static void  Builders() cil managed
  {
    // Code size       123 (0x7b)
    .maxstack  3
    IL_0000:  newobj     instance void Texts/'<>c__DisplayClass5_0'::.ctor()
    IL_0005:  dup
    IL_0006:  ldstr      "x"
    IL_000b:  newobj     instance void [System.Runtime]System.Text.StringBuilder::.ctor(string)
    IL_0010:  stfld      class [System.Runtime]System.Text.StringBuilder Texts/'<>c__DisplayClass5_0'::b
    IL_0015:  dup
    IL_0016:  ldftn      instance object Texts/'<>c__DisplayClass5_0'::'<Builders>b__0'()
    IL_001c:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0021:  call       void Texts::Show(class Texts/Step)
    IL_0026:  dup
    IL_0027:  ldftn      instance object Texts/'<>c__DisplayClass5_0'::'<Builders>b__1'()
    IL_002d:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0032:  call       void Texts::Show(class Texts/Step)
    IL_0037:  dup
    IL_0038:  ldftn      instance object Texts/'<>c__DisplayClass5_0'::'<Builders>b__2'()
    IL_003e:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0043:  call       void Texts::Show(class Texts/Step)
    IL_0048:  dup
    IL_0049:  ldftn      instance object Texts/'<>c__DisplayClass5_0'::'<Builders>b__3'()
    IL_004f:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0054:  call       void Texts::Show(class Texts/Step)
    IL_0059:  dup
    IL_005a:  ldftn      instance object Texts/'<>c__DisplayClass5_0'::'<Builders>b__4'()
    IL_0060:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0065:  call       void Texts::Show(class Texts/Step)
    IL_006a:  ldftn      instance object Texts/'<>c__DisplayClass5_0'::'<Builders>b__5'()
    IL_0070:  newobj     instance void Texts/Step::.ctor(object,
                                                         native int)
    IL_0075:  call       void Texts::Show(class Texts/Step)
    IL_007a:  ret
  } // end of method Texts::Builders

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       23 (0x17)
    .maxstack  8
    IL_0000:  ldstr      "Hello, world"
    IL_0005:  ldc.i4.s   33
    IL_0007:  call       void Texts::Strings(string,
                                             char)
    IL_000c:  call       void Texts::Characters()
    IL_0011:  call       void Texts::Builders()
    IL_0016:  ret
  } // end of method Texts::Main

} // end of class Texts


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
