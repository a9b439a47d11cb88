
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
.assembly objects
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .custom instance void [System.Runtime]System.Runtime.Versioning.TargetFrameworkAttribute::.ctor(string) = ( 01 00 19 2E 4E 45 54 43 6F 72 65 41 70 70 2C 56   // ....NETCoreApp,V
                                                                                                              65 72 73 69 6F 6E 3D 76 31 30 2E 30 01 00 54 0E   // ersion=v10.0..T.
                                                                                                              14 46 72 61 6D 65 77 6F 72 6B 44 69 73 70 6C 61   // .FrameworkDispla
                                                                                                              79 4E 61 6D 65 09 2E 4E 45 54 20 31 30 2E 30 )    // yName..NET 10.0
  .custom instance void [System.Runtime]System.Reflection.AssemblyCompanyAttribute::.ctor(string) = ( 01 00 07 6F 62 6A 65 63 74 73 00 00 )             // ...objects..
  .custom instance void [System.Runtime]System.Reflection.AssemblyConfigurationAttribute::.ctor(string) = ( 01 00 07 52 65 6C 65 61 73 65 00 00 )             // ...Release..
  .custom instance void [System.Runtime]System.Reflection.AssemblyFileVersionAttribute::.ctor(string) = ( 01 00 07 31 2E 30 2E 30 2E 30 00 00 )             // ...1.0.0.0..
  .custom instance void [System.Runtime]System.Reflection.AssemblyInformationalVersionAttribute::.ctor(string) = ( 01 00 05 31 2E 30 2E 30 00 00 )                   // ...1.0.0..
  .custom instance void [System.Runtime]System.Reflection.AssemblyProductAttribute::.ctor(string) = ( 01 00 07 6F 62 6A 65 63 74 73 00 00 )             // ...objects..
  .custom instance void [System.Runtime]System.Reflection.AssemblyTitleAttribute::.ctor(string) = ( 01 00 07 6F 62 6A 65 63 74 73 00 00 )             // ...objects..
  .hash algorithm 0x00008004
  .ver 1:0:0:0
}
.module objects.dll
// MVID: {006eef99-11ad-4967-a8f0-9c2bc3426863}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f609d0c6000


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi sealed Zoo.Colour
       extends [System.Runtime]System.Enum
{
  .field public specialname rtspecialname int8 value__
  .field public static literal valuetype Zoo.Colour Red = int8(0xFF)
  .field public static literal valuetype Zoo.Colour Green = int8(0x02)
  .field public static literal valuetype Zoo.Colour Blue = int8(0x03)
} // end of class Zoo.Colour

.class private auto ansi sealed Zoo.Access
       extends [System.Runtime]System.Enum
{
  .custom instance void [System.Runtime]System.FlagsAttribute::.ctor() = ( 01 00 00 00 ) 
  .field public specialname rtspecialname uint64 value__
  .field public static literal valuetype Zoo.Access None = uint64(0x0)
  .field public static literal valuetype Zoo.Access Read = uint64(0x1)
  .field public static literal valuetype Zoo.Access Write = uint64(0x2)
  .field public static literal valuetype Zoo.Access Both = uint64(0x3)
  .field public static literal valuetype Zoo.Access Big = uint64(0x8000000000000000)
} // end of class Zoo.Access

.class private sequential ansi sealed beforefieldinit Zoo.Pair
       extends [System.Runtime]System.ValueType
{
  .field public int32 Number
  .field public string Name
  .field public valuetype Zoo.Colour Colour
} // end of class Zoo.Pair

.class interface private abstract auto ansi beforefieldinit Zoo.IGreeter
{
  .method public hidebysig newslot virtual 
          instance string  Greet() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "default"
    IL_0005:  ret
  } // end of method IGreeter::Greet

} // end of class Zoo.IGreeter

.class private auto ansi beforefieldinit Zoo.Plain
       extends [System.Runtime]System.Object
       implements Zoo.IGreeter,
                  [System.Runtime]System.ICloneable
{
  .class auto ansi nested public beforefieldinit Inner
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
    } // end of method Inner::.ctor

  } // end of class Inner

  .field public int32 Count
  .method public hidebysig newslot virtual final 
          instance object  Clone() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance object [System.Runtime]System.Object::MemberwiseClone()
    IL_0006:  ret
  } // end of method Plain::Clone

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Plain::.ctor

} // end of class Zoo.Plain

.class private auto ansi beforefieldinit Zoo.Descending
       extends [System.Runtime]System.Object
       implements [System.Runtime]System.Collections.IComparer
{
  .method public hidebysig newslot virtual final 
          instance int32  Compare(object a,
                                  object b) cil managed
  {
    // Code size       13 (0xd)
    .maxstack  8
    IL_0000:  ldarg.2
    IL_0001:  castclass  [System.Runtime]System.IComparable
    IL_0006:  ldarg.1
    IL_0007:  callvirt   instance int32 [System.Runtime]System.IComparable::CompareTo(object)
    IL_000c:  ret
  } // end of method Descending::Compare

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Descending::.ctor

} // end of class Zoo.Descending

.class private auto ansi beforefieldinit Zoo.Custom
       extends [System.Runtime]System.ArgumentException
{
  .method public hidebysig specialname virtual 
          instance string  get_Message() cil managed
  {
    // Code size       17 (0x11)
    .maxstack  8
    IL_0000:  ldstr      "custom "
    IL_0005:  ldarg.0
    IL_0006:  call       instance string [System.Runtime]System.ArgumentException::get_Message()
    IL_000b:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0010:  ret
  } // end of method Custom::get_Message

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.ArgumentException::.ctor()
    IL_0006:  ret
  } // end of method Custom::.ctor

  .property instance callconv(8) string Message()
  {
    .get instance string Zoo.Custom::get_Message()
  } // end of property Custom::Message
} // end of class Zoo.Custom

.class private abstract auto ansi sealed beforefieldinit Zoo.Objects
       extends [System.Runtime]System.Object
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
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
    .field public static initonly class Zoo.Objects/'<>c' '<>9'
    .field public static class Zoo.Objects/Step '<>9__4_0'
    .field public static class Zoo.Objects/Step '<>9__4_1'
    .field public static class Zoo.Objects/Step '<>9__4_2'
    .field public static class Zoo.Objects/Step '<>9__4_3'
    .field public static class Zoo.Objects/Step '<>9__4_4'
    .field public static class Zoo.Objects/Step '<>9__5_0'
    .field public static class Zoo.Objects/Step '<>9__5_2'
    .field public static class Zoo.Objects/Step '<>9__6_2'
    .field public static class Zoo.Objects/Step '<>9__6_5'
    .field public static class Zoo.Objects/Step '<>9__7_0'
    .field public static class [System.Runtime]System.Action '<>9__7_2'
    .method private hidebysig specialname rtspecialname static 
            void  .cctor() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void Zoo.Objects/'<>c'::.ctor()
      IL_0005:  stsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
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
            '<Enums>b__4_0'() cil managed
    {
      // Code size       204 (0xcc)
      .maxstack  5
      .locals init (valuetype Zoo.Colour V_0,
               valuetype Zoo.Access V_1)
      IL_0000:  ldc.i4.s   13
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldc.i4.m1
      IL_000a:  stloc.0
      IL_000b:  ldloca.s   V_0
      IL_000d:  constrained. Zoo.Colour
      IL_0013:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0018:  stelem.ref
      IL_0019:  dup
      IL_001a:  ldc.i4.1
      IL_001b:  ldstr      " "
      IL_0020:  stelem.ref
      IL_0021:  dup
      IL_0022:  ldc.i4.2
      IL_0023:  ldc.i4.s   9
      IL_0025:  stloc.0
      IL_0026:  ldloca.s   V_0
      IL_0028:  constrained. Zoo.Colour
      IL_002e:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0033:  stelem.ref
      IL_0034:  dup
      IL_0035:  ldc.i4.3
      IL_0036:  ldstr      " "
      IL_003b:  stelem.ref
      IL_003c:  dup
      IL_003d:  ldc.i4.4
      IL_003e:  ldc.i4.m1
      IL_003f:  box        Zoo.Colour
      IL_0044:  ldstr      "D"
      IL_0049:  call       instance string [System.Runtime]System.Enum::ToString(string)
      IL_004e:  stelem.ref
      IL_004f:  dup
      IL_0050:  ldc.i4.5
      IL_0051:  ldstr      " "
      IL_0056:  stelem.ref
      IL_0057:  dup
      IL_0058:  ldc.i4.6
      IL_0059:  ldc.i4.m1
      IL_005a:  box        Zoo.Colour
      IL_005f:  ldstr      "X"
      IL_0064:  call       instance string [System.Runtime]System.Enum::ToString(string)
      IL_0069:  stelem.ref
      IL_006a:  dup
      IL_006b:  ldc.i4.7
      IL_006c:  ldstr      " "
      IL_0071:  stelem.ref
      IL_0072:  dup
      IL_0073:  ldc.i4.8
      IL_0074:  ldc.i8     0x8000000000000003
      IL_007d:  stloc.1
      IL_007e:  ldloca.s   V_1
      IL_0080:  constrained. Zoo.Access
      IL_0086:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_008b:  stelem.ref
      IL_008c:  dup
      IL_008d:  ldc.i4.s   9
      IL_008f:  ldstr      " "
      IL_0094:  stelem.ref
      IL_0095:  dup
      IL_0096:  ldc.i4.s   10
      IL_0098:  ldc.i4.4
      IL_0099:  conv.i8
      IL_009a:  stloc.1
      IL_009b:  ldloca.s   V_1
      IL_009d:  constrained. Zoo.Access
      IL_00a3:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_00a8:  stelem.ref
      IL_00a9:  dup
      IL_00aa:  ldc.i4.s   11
      IL_00ac:  ldstr      " "
      IL_00b1:  stelem.ref
      IL_00b2:  dup
      IL_00b3:  ldc.i4.s   12
      IL_00b5:  ldc.i4.0
      IL_00b6:  conv.i8
      IL_00b7:  stloc.1
      IL_00b8:  ldloca.s   V_1
      IL_00ba:  constrained. Zoo.Access
      IL_00c0:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_00c5:  stelem.ref
      IL_00c6:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00cb:  ret
    } // end of method '<>c'::'<Enums>b__4_0'

    .method assembly hidebysig instance object 
            '<Enums>b__4_1'() cil managed
    {
      // Code size       94 (0x5e)
      .maxstack  5
      IL_0000:  ldtoken    Zoo.Colour
      IL_0005:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_000a:  call       string[] [System.Runtime]System.Enum::GetNames(class [System.Runtime]System.Type)
      IL_000f:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_0014:  ldtoken    Zoo.Access
      IL_0019:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_001e:  call       class [System.Runtime]System.Array [System.Runtime]System.Enum::GetValues(class [System.Runtime]System.Type)
      IL_0023:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_0028:  ldtoken    Zoo.Colour
      IL_002d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0032:  ldc.i4.3
      IL_0033:  box        Zoo.Colour
      IL_0038:  call       string [System.Runtime]System.Enum::GetName(class [System.Runtime]System.Type,
                                                                       object)
      IL_003d:  ldtoken    Zoo.Access
      IL_0042:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0047:  call       class [System.Runtime]System.Type [System.Runtime]System.Enum::GetUnderlyingType(class [System.Runtime]System.Type)
      IL_004c:  dup
      IL_004d:  brtrue.s   IL_0053

      IL_004f:  pop
      IL_0050:  ldnull
      IL_0051:  br.s       IL_0058

      IL_0053:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0058:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string,
                                                                        string)
      IL_005d:  ret
    } // end of method '<>c'::'<Enums>b__4_1'

    .method assembly hidebysig instance object 
            '<Enums>b__4_2'() cil managed
    {
      // Code size       169 (0xa9)
      .maxstack  6
      .locals init (bool V_0)
      IL_0000:  ldc.i4.7
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldtoken    Zoo.Access
      IL_000d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0012:  ldstr      "read, BIG"
      IL_0017:  ldc.i4.1
      IL_0018:  call       object [System.Runtime]System.Enum::Parse(class [System.Runtime]System.Type,
                                                                     string,
                                                                     bool)
      IL_001d:  dup
      IL_001e:  brtrue.s   IL_0024

      IL_0020:  pop
      IL_0021:  ldnull
      IL_0022:  br.s       IL_0029

      IL_0024:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0029:  stelem.ref
      IL_002a:  dup
      IL_002b:  ldc.i4.1
      IL_002c:  ldstr      " "
      IL_0031:  stelem.ref
      IL_0032:  dup
      IL_0033:  ldc.i4.2
      IL_0034:  ldtoken    Zoo.Colour
      IL_0039:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_003e:  ldstr      "3"
      IL_0043:  call       object [System.Runtime]System.Enum::Parse(class [System.Runtime]System.Type,
                                                                     string)
      IL_0048:  dup
      IL_0049:  brtrue.s   IL_004f

      IL_004b:  pop
      IL_004c:  ldnull
      IL_004d:  br.s       IL_0054

      IL_004f:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0054:  stelem.ref
      IL_0055:  dup
      IL_0056:  ldc.i4.3
      IL_0057:  ldstr      " "
      IL_005c:  stelem.ref
      IL_005d:  dup
      IL_005e:  ldc.i4.4
      IL_005f:  ldtoken    Zoo.Colour
      IL_0064:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0069:  ldstr      "Red"
      IL_006e:  call       bool [System.Runtime]System.Enum::IsDefined(class [System.Runtime]System.Type,
                                                                       object)
      IL_0073:  stloc.0
      IL_0074:  ldloca.s   V_0
      IL_0076:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_007b:  stelem.ref
      IL_007c:  dup
      IL_007d:  ldc.i4.5
      IL_007e:  ldstr      " "
      IL_0083:  stelem.ref
      IL_0084:  dup
      IL_0085:  ldc.i4.6
      IL_0086:  ldtoken    Zoo.Colour
      IL_008b:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0090:  ldc.i4.2
      IL_0091:  call       object [System.Runtime]System.Enum::ToObject(class [System.Runtime]System.Type,
                                                                        int32)
      IL_0096:  dup
      IL_0097:  brtrue.s   IL_009d

      IL_0099:  pop
      IL_009a:  ldnull
      IL_009b:  br.s       IL_00a2

      IL_009d:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_00a2:  stelem.ref
      IL_00a3:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00a8:  ret
    } // end of method '<>c'::'<Enums>b__4_2'

    .method assembly hidebysig instance object 
            '<Enums>b__4_3'() cil managed
    {
      // Code size       21 (0x15)
      .maxstack  8
      IL_0000:  ldtoken    Zoo.Colour
      IL_0005:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_000a:  ldstr      "Pink"
      IL_000f:  call       object [System.Runtime]System.Enum::Parse(class [System.Runtime]System.Type,
                                                                     string)
      IL_0014:  ret
    } // end of method '<>c'::'<Enums>b__4_3'

    .method assembly hidebysig instance object 
            '<Enums>b__4_4'() cil managed
    {
      // Code size       171 (0xab)
      .maxstack  5
      .locals init (valuetype Zoo.Colour V_0,
               int32 V_1,
               bool V_2,
               int8 V_3)
      IL_0000:  ldc.i4.8
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldc.i4.m1
      IL_0009:  stloc.0
      IL_000a:  ldloca.s   V_0
      IL_000c:  ldc.i4.3
      IL_000d:  box        Zoo.Colour
      IL_0012:  constrained. Zoo.Colour
      IL_0018:  callvirt   instance int32 [System.Runtime]System.Enum::CompareTo(object)
      IL_001d:  stloc.1
      IL_001e:  ldloca.s   V_1
      IL_0020:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0025:  stelem.ref
      IL_0026:  dup
      IL_0027:  ldc.i4.1
      IL_0028:  ldstr      " "
      IL_002d:  stelem.ref
      IL_002e:  dup
      IL_002f:  ldc.i4.2
      IL_0030:  ldc.i4.3
      IL_0031:  conv.i8
      IL_0032:  box        Zoo.Access
      IL_0037:  ldc.i4.2
      IL_0038:  conv.i8
      IL_0039:  box        Zoo.Access
      IL_003e:  call       instance bool [System.Runtime]System.Enum::HasFlag(class [System.Runtime]System.Enum)
      IL_0043:  stloc.2
      IL_0044:  ldloca.s   V_2
      IL_0046:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_004b:  stelem.ref
      IL_004c:  dup
      IL_004d:  ldc.i4.3
      IL_004e:  ldstr      " "
      IL_0053:  stelem.ref
      IL_0054:  dup
      IL_0055:  ldc.i4.4
      IL_0056:  ldc.i4.m1
      IL_0057:  stloc.0
      IL_0058:  ldloca.s   V_0
      IL_005a:  ldc.i4.m1
      IL_005b:  box        [System.Runtime]System.SByte
      IL_0060:  constrained. Zoo.Colour
      IL_0066:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
      IL_006b:  stloc.2
      IL_006c:  ldloca.s   V_2
      IL_006e:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0073:  stelem.ref
      IL_0074:  dup
      IL_0075:  ldc.i4.5
      IL_0076:  ldstr      " "
      IL_007b:  stelem.ref
      IL_007c:  dup
      IL_007d:  ldc.i4.6
      IL_007e:  ldc.i4.2
      IL_007f:  box        Zoo.Colour
      IL_0084:  unbox.any  [System.Runtime]System.SByte
      IL_0089:  stloc.3
      IL_008a:  ldloca.s   V_3
      IL_008c:  call       instance string [System.Runtime]System.SByte::ToString()
      IL_0091:  stelem.ref
      IL_0092:  dup
      IL_0093:  ldc.i4.7
      IL_0094:  ldstr      " {0:D}"
      IL_0099:  ldc.i4.3
      IL_009a:  box        Zoo.Colour
      IL_009f:  call       string [System.Runtime]System.String::Format(string,
                                                                        object)
      IL_00a4:  stelem.ref
      IL_00a5:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00aa:  ret
    } // end of method '<>c'::'<Enums>b__4_4'

    .method assembly hidebysig instance object 
            '<Types>b__5_0'() cil managed
    {
      // Code size       177 (0xb1)
      .maxstack  5
      .locals init (bool V_0)
      IL_0000:  ldc.i4.7
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldtoken    Zoo.IGreeter
      IL_000d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0012:  ldtoken    Zoo.Plain
      IL_0017:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_001c:  callvirt   instance bool [System.Runtime]System.Type::IsAssignableFrom(class [System.Runtime]System.Type)
      IL_0021:  stloc.0
      IL_0022:  ldloca.s   V_0
      IL_0024:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0029:  stelem.ref
      IL_002a:  dup
      IL_002b:  ldc.i4.1
      IL_002c:  ldstr      " "
      IL_0031:  stelem.ref
      IL_0032:  dup
      IL_0033:  ldc.i4.2
      IL_0034:  ldtoken    Zoo.Custom
      IL_0039:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_003e:  ldtoken    [System.Runtime]System.Exception
      IL_0043:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0048:  callvirt   instance bool [System.Runtime]System.Type::IsSubclassOf(class [System.Runtime]System.Type)
      IL_004d:  stloc.0
      IL_004e:  ldloca.s   V_0
      IL_0050:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0055:  stelem.ref
      IL_0056:  dup
      IL_0057:  ldc.i4.3
      IL_0058:  ldstr      " "
      IL_005d:  stelem.ref
      IL_005e:  dup
      IL_005f:  ldc.i4.4
      IL_0060:  ldc.i4.1
      IL_0061:  box        [System.Runtime]System.Int32
      IL_0066:  call       instance class [System.Runtime]System.Type [System.Runtime]System.Object::GetType()
      IL_006b:  ldtoken    [System.Runtime]System.Int32
      IL_0070:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0075:  call       bool [System.Runtime]System.Type::op_Equality(class [System.Runtime]System.Type,
                                                                         class [System.Runtime]System.Type)
      IL_007a:  stloc.0
      IL_007b:  ldloca.s   V_0
      IL_007d:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0082:  stelem.ref
      IL_0083:  dup
      IL_0084:  ldc.i4.5
      IL_0085:  ldstr      " "
      IL_008a:  stelem.ref
      IL_008b:  dup
      IL_008c:  ldc.i4.6
      IL_008d:  ldtoken    object[]
      IL_0092:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_0097:  ldc.i4.0
      IL_0098:  newarr     [System.Runtime]System.String
      IL_009d:  callvirt   instance bool [System.Runtime]System.Type::IsInstanceOfType(object)
      IL_00a2:  stloc.0
      IL_00a3:  ldloca.s   V_0
      IL_00a5:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00aa:  stelem.ref
      IL_00ab:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00b0:  ret
    } // end of method '<>c'::'<Types>b__5_0'

    .method assembly hidebysig instance object 
            '<Types>b__5_2'() cil managed
    {
      // Code size       48 (0x30)
      .maxstack  8
      IL_0000:  newobj     instance void Zoo.Plain::.ctor()
      IL_0005:  callvirt   instance string Zoo.IGreeter::Greet()
      IL_000a:  newobj     instance void Zoo.Plain::.ctor()
      IL_000f:  dup
      IL_0010:  ldc.i4.4
      IL_0011:  stfld      int32 Zoo.Plain::Count
      IL_0016:  callvirt   instance object Zoo.Plain::Clone()
      IL_001b:  castclass  Zoo.Plain
      IL_0020:  ldflda     int32 Zoo.Plain::Count
      IL_0025:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_002a:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_002f:  ret
    } // end of method '<>c'::'<Types>b__5_2'

    .method assembly hidebysig instance object 
            '<Arrays>b__6_2'() cil managed
    {
      // Code size       79 (0x4f)
      .maxstack  4
      .locals init (class [System.Runtime]System.Array V_0,
               class [System.Runtime]System.Array V_1)
      IL_0000:  ldc.i4.3
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldstr      "b"
      IL_000d:  stelem.ref
      IL_000e:  dup
      IL_000f:  ldc.i4.1
      IL_0010:  ldstr      "c"
      IL_0015:  stelem.ref
      IL_0016:  dup
      IL_0017:  ldc.i4.2
      IL_0018:  ldstr      "a"
      IL_001d:  stelem.ref
      IL_001e:  stloc.0
      IL_001f:  ldc.i4.3
      IL_0020:  newarr     [System.Runtime]System.Int32
      IL_0025:  dup
      IL_0026:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=12' '<PrivateImplementationDetails>'::'4636993D3E1DA4E9D6B8F87B79E8F7C6D018580D52661950EABC3845C5897A4D'
      IL_002b:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                                valuetype [System.Runtime]System.RuntimeFieldHandle)
      IL_0030:  stloc.1
      IL_0031:  ldloc.0
      IL_0032:  ldloc.1
      IL_0033:  newobj     instance void Zoo.Descending::.ctor()
      IL_0038:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Collections.IComparer)
      IL_003d:  ldloc.0
      IL_003e:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_0043:  ldloc.1
      IL_0044:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_0049:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_004e:  ret
    } // end of method '<>c'::'<Arrays>b__6_2'

    .method assembly hidebysig instance object 
            '<Arrays>b__6_5'() cil managed
    {
      // Code size       34 (0x22)
      .maxstack  8
      IL_0000:  ldc.i4.1
      IL_0001:  newarr     [System.Runtime]System.Object
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldc.i4.1
      IL_0009:  box        [System.Runtime]System.Int32
      IL_000e:  stelem.ref
      IL_000f:  ldc.i4.1
      IL_0010:  newarr     [System.Runtime]System.String
      IL_0015:  ldc.i4.1
      IL_0016:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   int32)
      IL_001b:  ldc.i4.0
      IL_001c:  box        [System.Runtime]System.Int32
      IL_0021:  ret
    } // end of method '<>c'::'<Arrays>b__6_5'

    .method assembly hidebysig instance object 
            '<Delegates>b__7_0'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldstr      "1"
      IL_0005:  call       void [System.Console]System.Console::Write(string)
      IL_000a:  ldc.i4.1
      IL_000b:  box        [System.Runtime]System.Int32
      IL_0010:  ret
    } // end of method '<>c'::'<Delegates>b__7_0'

    .method assembly hidebysig instance void 
            '<Delegates>b__7_2'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  ldstr      "action"
      IL_0005:  call       void [System.Console]System.Console::WriteLine(string)
      IL_000a:  ret
    } // end of method '<>c'::'<Delegates>b__7_2'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass5_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public valuetype Zoo.Pair a
    .field public valuetype Zoo.Pair b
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
            '<Types>b__1'() cil managed
    {
      // Code size       211 (0xd3)
      .maxstack  5
      .locals init (bool V_0,
               valuetype Zoo.Pair V_1)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldarg.0
      IL_000a:  ldflda     valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::a
      IL_000f:  ldarg.0
      IL_0010:  ldfld      valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::b
      IL_0015:  box        Zoo.Pair
      IL_001a:  constrained. Zoo.Pair
      IL_0020:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
      IL_0025:  stloc.0
      IL_0026:  ldloca.s   V_0
      IL_0028:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_002d:  stelem.ref
      IL_002e:  dup
      IL_002f:  ldc.i4.1
      IL_0030:  ldstr      " "
      IL_0035:  stelem.ref
      IL_0036:  dup
      IL_0037:  ldc.i4.2
      IL_0038:  ldarg.0
      IL_0039:  ldflda     valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::a
      IL_003e:  constrained. Zoo.Pair
      IL_0044:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
      IL_0049:  ldarg.0
      IL_004a:  ldflda     valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::b
      IL_004f:  constrained. Zoo.Pair
      IL_0055:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
      IL_005a:  ceq
      IL_005c:  stloc.0
      IL_005d:  ldloca.s   V_0
      IL_005f:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0064:  stelem.ref
      IL_0065:  dup
      IL_0066:  ldc.i4.3
      IL_0067:  ldstr      " "
      IL_006c:  stelem.ref
      IL_006d:  dup
      IL_006e:  ldc.i4.4
      IL_006f:  ldarg.0
      IL_0070:  ldflda     valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::a
      IL_0075:  ldloca.s   V_1
      IL_0077:  initobj    Zoo.Pair
      IL_007d:  ldloc.1
      IL_007e:  box        Zoo.Pair
      IL_0083:  constrained. Zoo.Pair
      IL_0089:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
      IL_008e:  stloc.0
      IL_008f:  ldloca.s   V_0
      IL_0091:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0096:  stelem.ref
      IL_0097:  dup
      IL_0098:  ldc.i4.5
      IL_0099:  ldstr      " "
      IL_009e:  stelem.ref
      IL_009f:  dup
      IL_00a0:  ldc.i4.6
      IL_00a1:  ldarg.0
      IL_00a2:  ldflda     valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::a
      IL_00a7:  constrained. Zoo.Pair
      IL_00ad:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_00b2:  stelem.ref
      IL_00b3:  dup
      IL_00b4:  ldc.i4.7
      IL_00b5:  ldstr      " "
      IL_00ba:  stelem.ref
      IL_00bb:  dup
      IL_00bc:  ldc.i4.8
      IL_00bd:  ldnull
      IL_00be:  ldnull
      IL_00bf:  call       bool [System.Runtime]System.Object::Equals(object,
                                                                      object)
      IL_00c4:  stloc.0
      IL_00c5:  ldloca.s   V_0
      IL_00c7:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00cc:  stelem.ref
      IL_00cd:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00d2:  ret
    } // end of method '<>c__DisplayClass5_0'::'<Types>b__1'

  } // end of class '<>c__DisplayClass5_0'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass6_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public class [System.Runtime]System.Array 'array'
    .field public float64[0...,0...] grid
    .field public int32[] numbers
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass6_0'::.ctor

    .method assembly hidebysig instance object 
            '<Arrays>b__0'() cil managed
    {
      // Code size       174 (0xae)
      .maxstack  5
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0006:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array)
      IL_000b:  ldc.i4.8
      IL_000c:  newarr     [System.Runtime]System.String
      IL_0011:  dup
      IL_0012:  ldc.i4.0
      IL_0013:  ldarg.0
      IL_0014:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0019:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_001e:  stelem.ref
      IL_001f:  dup
      IL_0020:  ldc.i4.1
      IL_0021:  ldarg.0
      IL_0022:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0027:  ldc.i4.s   13
      IL_0029:  box        [System.Runtime]System.Int32
      IL_002e:  call       int32 [System.Runtime]System.Array::BinarySearch(class [System.Runtime]System.Array,
                                                                            object)
      IL_0033:  stloc.0
      IL_0034:  ldloca.s   V_0
      IL_0036:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_003b:  stelem.ref
      IL_003c:  dup
      IL_003d:  ldc.i4.2
      IL_003e:  ldstr      " "
      IL_0043:  stelem.ref
      IL_0044:  dup
      IL_0045:  ldc.i4.3
      IL_0046:  ldarg.0
      IL_0047:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_004c:  ldc.i4.s   99
      IL_004e:  box        [System.Runtime]System.Int32
      IL_0053:  call       int32 [System.Runtime]System.Array::BinarySearch(class [System.Runtime]System.Array,
                                                                            object)
      IL_0058:  stloc.0
      IL_0059:  ldloca.s   V_0
      IL_005b:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0060:  stelem.ref
      IL_0061:  dup
      IL_0062:  ldc.i4.4
      IL_0063:  ldstr      " "
      IL_0068:  stelem.ref
      IL_0069:  dup
      IL_006a:  ldc.i4.5
      IL_006b:  ldarg.0
      IL_006c:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0071:  ldc.i4.4
      IL_0072:  box        [System.Runtime]System.Int32
      IL_0077:  call       int32 [System.Runtime]System.Array::IndexOf(class [System.Runtime]System.Array,
                                                                       object)
      IL_007c:  stloc.0
      IL_007d:  ldloca.s   V_0
      IL_007f:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_0084:  stelem.ref
      IL_0085:  dup
      IL_0086:  ldc.i4.6
      IL_0087:  ldstr      " "
      IL_008c:  stelem.ref
      IL_008d:  dup
      IL_008e:  ldc.i4.7
      IL_008f:  ldarg.0
      IL_0090:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0095:  ldstr      "x"
      IL_009a:  call       int32 [System.Runtime]System.Array::LastIndexOf(class [System.Runtime]System.Array,
                                                                           object)
      IL_009f:  stloc.0
      IL_00a0:  ldloca.s   V_0
      IL_00a2:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_00a7:  stelem.ref
      IL_00a8:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00ad:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__0'

    .method assembly hidebysig instance object 
            '<Arrays>b__1'() cil managed
    {
      // Code size       59 (0x3b)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0006:  ldc.i4.1
      IL_0007:  ldc.i4.3
      IL_0008:  call       void [System.Runtime]System.Array::Reverse(class [System.Runtime]System.Array,
                                                                      int32,
                                                                      int32)
      IL_000d:  ldarg.0
      IL_000e:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0013:  ldc.i4.5
      IL_0014:  ldc.i4.s   14
      IL_0016:  call       void [System.Runtime]System.Array::Clear(class [System.Runtime]System.Array,
                                                                    int32,
                                                                    int32)
      IL_001b:  ldarg.0
      IL_001c:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0021:  ldc.i4.0
      IL_0022:  ldarg.0
      IL_0023:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0028:  ldc.i4.1
      IL_0029:  ldc.i4.4
      IL_002a:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   int32,
                                                                   class [System.Runtime]System.Array,
                                                                   int32,
                                                                   int32)
      IL_002f:  ldarg.0
      IL_0030:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0035:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_003a:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__1'

    .method assembly hidebysig instance object 
            '<Arrays>b__3'() cil managed
    {
      // Code size       54 (0x36)
      .maxstack  5
      .locals init (int64[] V_0,
               object[] V_1)
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     [System.Runtime]System.Int64
      IL_0006:  stloc.0
      IL_0007:  ldc.i4.2
      IL_0008:  newarr     [System.Runtime]System.Object
      IL_000d:  stloc.1
      IL_000e:  ldarg.0
      IL_000f:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0014:  ldc.i4.1
      IL_0015:  ldloc.0
      IL_0016:  ldc.i4.0
      IL_0017:  ldc.i4.2
      IL_0018:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   int32,
                                                                   class [System.Runtime]System.Array,
                                                                   int32,
                                                                   int32)
      IL_001d:  ldloc.0
      IL_001e:  ldloc.1
      IL_001f:  ldc.i4.0
      IL_0020:  callvirt   instance void [System.Runtime]System.Array::CopyTo(class [System.Runtime]System.Array,
                                                                              int32)
      IL_0025:  ldloc.1
      IL_0026:  callvirt   instance object [System.Runtime]System.Array::Clone()
      IL_002b:  castclass  [System.Runtime]System.Array
      IL_0030:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_0035:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__3'

    .method assembly hidebysig instance object 
            '<Arrays>b__4'() cil managed
    {
      // Code size       25 (0x19)
      .maxstack  8
      IL_0000:  ldc.i4.1
      IL_0001:  newarr     [System.Runtime]System.Int64
      IL_0006:  ldarg.0
      IL_0007:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_000c:  ldc.i4.1
      IL_000d:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   int32)
      IL_0012:  ldc.i4.0
      IL_0013:  box        [System.Runtime]System.Int32
      IL_0018:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__4'

    .method assembly hidebysig instance object 
            '<Arrays>b__6'() cil managed
    {
      // Code size       26 (0x1a)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_0006:  ldarg.0
      IL_0007:  ldfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
      IL_000c:  ldc.i4.s   21
      IL_000e:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   int32)
      IL_0013:  ldc.i4.0
      IL_0014:  box        [System.Runtime]System.Int32
      IL_0019:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__6'

    .method assembly hidebysig instance object 
            '<Arrays>b__7'() cil managed
    {
      // Code size       173 (0xad)
      .maxstack  6
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
      IL_0006:  ldc.i4.7
      IL_0007:  box        [System.Runtime]System.Int32
      IL_000c:  ldc.i4.0
      IL_000d:  ldc.i4.1
      IL_000e:  callvirt   instance void [System.Runtime]System.Array::SetValue(object,
                                                                                int32,
                                                                                int32)
      IL_0013:  ldc.i4.s   9
      IL_0015:  newarr     [System.Runtime]System.String
      IL_001a:  dup
      IL_001b:  ldc.i4.0
      IL_001c:  ldarg.0
      IL_001d:  ldfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
      IL_0022:  callvirt   instance int32 [System.Runtime]System.Array::get_Rank()
      IL_0027:  stloc.0
      IL_0028:  ldloca.s   V_0
      IL_002a:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_002f:  stelem.ref
      IL_0030:  dup
      IL_0031:  ldc.i4.1
      IL_0032:  ldstr      " "
      IL_0037:  stelem.ref
      IL_0038:  dup
      IL_0039:  ldc.i4.2
      IL_003a:  ldarg.0
      IL_003b:  ldfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
      IL_0040:  callvirt   instance int32 [System.Runtime]System.Array::get_Length()
      IL_0045:  stloc.0
      IL_0046:  ldloca.s   V_0
      IL_0048:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_004d:  stelem.ref
      IL_004e:  dup
      IL_004f:  ldc.i4.3
      IL_0050:  ldstr      " "
      IL_0055:  stelem.ref
      IL_0056:  dup
      IL_0057:  ldc.i4.4
      IL_0058:  ldarg.0
      IL_0059:  ldfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
      IL_005e:  ldc.i4.1
      IL_005f:  callvirt   instance int32 [System.Runtime]System.Array::GetUpperBound(int32)
      IL_0064:  stloc.0
      IL_0065:  ldloca.s   V_0
      IL_0067:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_006c:  stelem.ref
      IL_006d:  dup
      IL_006e:  ldc.i4.5
      IL_006f:  ldstr      " "
      IL_0074:  stelem.ref
      IL_0075:  dup
      IL_0076:  ldc.i4.6
      IL_0077:  ldarg.0
      IL_0078:  ldfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
      IL_007d:  ldc.i4.1
      IL_007e:  ldc.i4.2
      IL_007f:  callvirt   instance object [System.Runtime]System.Array::GetValue(int32,
                                                                                  int32)
      IL_0084:  dup
      IL_0085:  brtrue.s   IL_008b

      IL_0087:  pop
      IL_0088:  ldnull
      IL_0089:  br.s       IL_0090

      IL_008b:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0090:  stelem.ref
      IL_0091:  dup
      IL_0092:  ldc.i4.7
      IL_0093:  ldstr      " "
      IL_0098:  stelem.ref
      IL_0099:  dup
      IL_009a:  ldc.i4.8
      IL_009b:  ldarg.0
      IL_009c:  ldfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
      IL_00a1:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_00a6:  stelem.ref
      IL_00a7:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00ac:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__7'

    .method assembly hidebysig instance object 
            '<Arrays>b__8'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
      IL_0006:  ldc.i4.2
      IL_0007:  callvirt   instance int32 [System.Runtime]System.Array::GetLength(int32)
      IL_000c:  box        [System.Runtime]System.Int32
      IL_0011:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__8'

    .method assembly hidebysig instance object 
            '<Arrays>b__9'() cil managed
    {
      // Code size       86 (0x56)
      .maxstack  5
      .locals init (uint8[] V_0,
               bool V_1)
      IL_0000:  ldc.i4.5
      IL_0001:  newarr     [System.Runtime]System.Byte
      IL_0006:  stloc.0
      IL_0007:  ldc.i4.1
      IL_0008:  newarr     [System.Runtime]System.Int32
      IL_000d:  dup
      IL_000e:  ldc.i4.0
      IL_000f:  ldc.i4     0x1020304
      IL_0014:  stelem.i4
      IL_0015:  ldc.i4.1
      IL_0016:  ldloc.0
      IL_0017:  ldc.i4.2
      IL_0018:  ldc.i4.3
      IL_0019:  call       void [System.Runtime]System.Buffer::BlockCopy(class [System.Runtime]System.Array,
                                                                         int32,
                                                                         class [System.Runtime]System.Array,
                                                                         int32,
                                                                         int32)
      IL_001e:  ldloc.0
      IL_001f:  call       string Zoo.Objects::All(class [System.Runtime]System.Collections.IEnumerable)
      IL_0024:  ldarg.0
      IL_0025:  ldfld      int32[] Zoo.Objects/'<>c__DisplayClass6_0'::numbers
      IL_002a:  isinst     uint32[]
      IL_002f:  ldnull
      IL_0030:  cgt.un
      IL_0032:  stloc.1
      IL_0033:  ldloca.s   V_1
      IL_0035:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_003a:  ldarg.0
      IL_003b:  ldfld      int32[] Zoo.Objects/'<>c__DisplayClass6_0'::numbers
      IL_0040:  isinst     object[]
      IL_0045:  ldnull
      IL_0046:  cgt.un
      IL_0048:  stloc.1
      IL_0049:  ldloca.s   V_1
      IL_004b:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0050:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_0055:  ret
    } // end of method '<>c__DisplayClass6_0'::'<Arrays>b__9'

  } // end of class '<>c__DisplayClass6_0'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass7_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public class Zoo.Objects/Step all
    .field public class Zoo.Objects/Step first
    .field public class Zoo.Objects/Step second
    .field public class Zoo.Objects/Step third
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass7_0'::.ctor

    .method assembly hidebysig instance object 
            '<Delegates>b__1'() cil managed
    {
      // Code size       219 (0xdb)
      .maxstack  6
      .locals init (bool V_0,
               int32 V_1)
      IL_0000:  ldc.i4.s   9
      IL_0002:  newarr     [System.Runtime]System.String
      IL_0007:  dup
      IL_0008:  ldc.i4.0
      IL_0009:  ldarg.0
      IL_000a:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::all
      IL_000f:  ldarg.0
      IL_0010:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::all
      IL_0015:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Remove(class [System.Runtime]System.Delegate,
                                                                                                         class [System.Runtime]System.Delegate)
      IL_001a:  castclass  Zoo.Objects/Step
      IL_001f:  ldnull
      IL_0020:  ceq
      IL_0022:  stloc.0
      IL_0023:  ldloca.s   V_0
      IL_0025:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_002a:  stelem.ref
      IL_002b:  dup
      IL_002c:  ldc.i4.1
      IL_002d:  ldstr      " "
      IL_0032:  stelem.ref
      IL_0033:  dup
      IL_0034:  ldc.i4.2
      IL_0035:  ldarg.0
      IL_0036:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::first
      IL_003b:  ldarg.0
      IL_003c:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::second
      IL_0041:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                          class [System.Runtime]System.Delegate)
      IL_0046:  castclass  Zoo.Objects/Step
      IL_004b:  ldarg.0
      IL_004c:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::first
      IL_0051:  ldarg.0
      IL_0052:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::second
      IL_0057:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                          class [System.Runtime]System.Delegate)
      IL_005c:  castclass  Zoo.Objects/Step
      IL_0061:  call       bool [System.Runtime]System.Delegate::op_Equality(class [System.Runtime]System.Delegate,
                                                                             class [System.Runtime]System.Delegate)
      IL_0066:  stloc.0
      IL_0067:  ldloca.s   V_0
      IL_0069:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_006e:  stelem.ref
      IL_006f:  dup
      IL_0070:  ldc.i4.3
      IL_0071:  ldstr      " "
      IL_0076:  stelem.ref
      IL_0077:  dup
      IL_0078:  ldc.i4.4
      IL_0079:  ldarg.0
      IL_007a:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::all
      IL_007f:  callvirt   instance class [System.Runtime]System.Delegate[] [System.Runtime]System.Delegate::GetInvocationList()
      IL_0084:  ldlen
      IL_0085:  conv.i4
      IL_0086:  stloc.1
      IL_0087:  ldloca.s   V_1
      IL_0089:  call       instance string [System.Runtime]System.Int32::ToString()
      IL_008e:  stelem.ref
      IL_008f:  dup
      IL_0090:  ldc.i4.5
      IL_0091:  ldstr      " "
      IL_0096:  stelem.ref
      IL_0097:  dup
      IL_0098:  ldc.i4.6
      IL_0099:  ldarg.0
      IL_009a:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::second
      IL_009f:  callvirt   instance object [System.Runtime]System.Delegate::get_Target()
      IL_00a4:  dup
      IL_00a5:  brtrue.s   IL_00ab

      IL_00a7:  pop
      IL_00a8:  ldnull
      IL_00a9:  br.s       IL_00b0

      IL_00ab:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_00b0:  stelem.ref
      IL_00b1:  dup
      IL_00b2:  ldc.i4.7
      IL_00b3:  ldstr      " "
      IL_00b8:  stelem.ref
      IL_00b9:  dup
      IL_00ba:  ldc.i4.8
      IL_00bb:  ldarg.0
      IL_00bc:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::second
      IL_00c1:  ldarg.0
      IL_00c2:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::third
      IL_00c7:  call       bool [System.Runtime]System.Delegate::op_Equality(class [System.Runtime]System.Delegate,
                                                                             class [System.Runtime]System.Delegate)
      IL_00cc:  stloc.0
      IL_00cd:  ldloca.s   V_0
      IL_00cf:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_00d4:  stelem.ref
      IL_00d5:  call       string [System.Runtime]System.String::Concat(string[])
      IL_00da:  ret
    } // end of method '<>c__DisplayClass7_0'::'<Delegates>b__1'

  } // end of class '<>c__DisplayClass7_0'

  .method private hidebysig static void  Show(class Zoo.Objects/Step step) cil managed
  {
    // Code size       31 (0x1f)
    .maxstack  1
    .try
    {
      IL_0000:  ldarg.0
      IL_0001:  callvirt   instance object Zoo.Objects/Step::Invoke()
      IL_0006:  call       void [System.Console]System.Console::WriteLine(object)
      IL_000b:  leave.s    IL_001e

    }  // end .try
    catch [System.Runtime]System.Exception 
    {
      IL_000d:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_0012:  callvirt   instance string [System.Runtime]System.Type::get_FullName()
      IL_0017:  call       void [System.Console]System.Console::WriteLine(string)
      IL_001c:  leave.s    IL_001e

    }  // end handler
    IL_001e:  ret
  } // end of method Objects::Show

  .method private hidebysig static string 
          All(class [System.Runtime]System.Collections.IEnumerable items) cil managed
  {
    // Code size       75 (0x4b)
    .maxstack  3
    .locals init (string V_0,
             class [System.Runtime]System.Collections.IEnumerator V_1,
             object V_2,
             class [System.Runtime]System.IDisposable V_3)
    IL_0000:  ldstr      ""
    IL_0005:  stloc.0
    IL_0006:  ldarg.0
    IL_0007:  callvirt   instance class [System.Runtime]System.Collections.IEnumerator [System.Runtime]System.Collections.IEnumerable::GetEnumerator()
    IL_000c:  stloc.1
    .try
    {
      IL_000d:  br.s       IL_002e

      IL_000f:  ldloc.1
      IL_0010:  callvirt   instance object [System.Runtime]System.Collections.IEnumerator::get_Current()
      IL_0015:  stloc.2
      IL_0016:  ldloc.0
      IL_0017:  ldloc.2
      IL_0018:  brtrue.s   IL_001d

      IL_001a:  ldnull
      IL_001b:  br.s       IL_0023

      IL_001d:  ldloc.2
      IL_001e:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0023:  ldstr      ","
      IL_0028:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_002d:  stloc.0
      IL_002e:  ldloc.1
      IL_002f:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_0034:  brtrue.s   IL_000f

      IL_0036:  leave.s    IL_0049

    }  // end .try
    finally
    {
      IL_0038:  ldloc.1
      IL_0039:  isinst     [System.Runtime]System.IDisposable
      IL_003e:  stloc.3
      IL_003f:  ldloc.3
      IL_0040:  brfalse.s  IL_0048

      IL_0042:  ldloc.3
      IL_0043:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_0048:  endfinally
    }  // end handler
    IL_0049:  ldloc.0
    IL_004a:  ret
  } // end of method Objects::All

  .method private hidebysig static string 
          Shout(string text) cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldstr      "!"
    IL_0006:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_000b:  ret
  } // end of method Objects::Shout

  .method private hidebysig static void  Enums() cil managed
  {
    // Code size       181 (0xb5)
    .maxstack  2
    IL_0000:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_0'
    IL_0005:  dup
    IL_0006:  brtrue.s   IL_001f

    IL_0008:  pop
    IL_0009:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_000e:  ldftn      instance object Zoo.Objects/'<>c'::'<Enums>b__4_0'()
    IL_0014:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0019:  dup
    IL_001a:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_0'
    IL_001f:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0024:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_1'
    IL_0029:  dup
    IL_002a:  brtrue.s   IL_0043

    IL_002c:  pop
    IL_002d:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_0032:  ldftn      instance object Zoo.Objects/'<>c'::'<Enums>b__4_1'()
    IL_0038:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_003d:  dup
    IL_003e:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_1'
    IL_0043:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0048:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_2'
    IL_004d:  dup
    IL_004e:  brtrue.s   IL_0067

    IL_0050:  pop
    IL_0051:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_0056:  ldftn      instance object Zoo.Objects/'<>c'::'<Enums>b__4_2'()
    IL_005c:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0061:  dup
    IL_0062:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_2'
    IL_0067:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_006c:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_3'
    IL_0071:  dup
    IL_0072:  brtrue.s   IL_008b

    IL_0074:  pop
    IL_0075:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_007a:  ldftn      instance object Zoo.Objects/'<>c'::'<Enums>b__4_3'()
    IL_0080:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0085:  dup
    IL_0086:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_3'
    IL_008b:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0090:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_4'
    IL_0095:  dup
    IL_0096:  brtrue.s   IL_00af

    IL_0098:  pop
    IL_0099:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_009e:  ldftn      instance object Zoo.Objects/'<>c'::'<Enums>b__4_4'()
    IL_00a4:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_00a9:  dup
    IL_00aa:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__4_4'
    IL_00af:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00b4:  ret
  } // end of method Objects::Enums

  .method private hidebysig static void  Types() cil managed
  {
    // Code size       573 (0x23d)
    .maxstack  5
    .locals init (class Zoo.Objects/'<>c__DisplayClass5_0' V_0,
             class [System.Runtime]System.Type[] V_1,
             int32 V_2,
             valuetype Zoo.Pair V_3,
             class [System.Runtime]System.Type V_4,
             bool V_5)
    IL_0000:  newobj     instance void Zoo.Objects/'<>c__DisplayClass5_0'::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldc.i4.8
    IL_0007:  newarr     [System.Runtime]System.Type
    IL_000c:  dup
    IL_000d:  ldc.i4.0
    IL_000e:  ldtoken    [System.Runtime]System.Int32
    IL_0013:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0018:  stelem.ref
    IL_0019:  dup
    IL_001a:  ldc.i4.1
    IL_001b:  ldtoken    Zoo.Plain/Inner
    IL_0020:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0025:  stelem.ref
    IL_0026:  dup
    IL_0027:  ldc.i4.2
    IL_0028:  ldtoken    Zoo.Colour
    IL_002d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0032:  stelem.ref
    IL_0033:  dup
    IL_0034:  ldc.i4.3
    IL_0035:  ldtoken    valuetype Zoo.Pair[0...,0...]
    IL_003a:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_003f:  stelem.ref
    IL_0040:  dup
    IL_0041:  ldc.i4.4
    IL_0042:  ldtoken    string[][]
    IL_0047:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_004c:  stelem.ref
    IL_004d:  dup
    IL_004e:  ldc.i4.5
    IL_004f:  ldtoken    Zoo.IGreeter
    IL_0054:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0059:  stelem.ref
    IL_005a:  dup
    IL_005b:  ldc.i4.6
    IL_005c:  ldloca.s   V_3
    IL_005e:  initobj    Zoo.Pair
    IL_0064:  ldloc.3
    IL_0065:  box        Zoo.Pair
    IL_006a:  call       instance class [System.Runtime]System.Type [System.Runtime]System.Object::GetType()
    IL_006f:  stelem.ref
    IL_0070:  dup
    IL_0071:  ldc.i4.7
    IL_0072:  ldtoken    [System.Runtime]System.Object
    IL_0077:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_007c:  stelem.ref
    IL_007d:  stloc.1
    IL_007e:  ldc.i4.0
    IL_007f:  stloc.2
    IL_0080:  br         IL_0191

    IL_0085:  ldloc.1
    IL_0086:  ldloc.2
    IL_0087:  ldelem.ref
    IL_0088:  stloc.s    V_4
    IL_008a:  ldc.i4.s   16
    IL_008c:  newarr     [System.Runtime]System.String
    IL_0091:  dup
    IL_0092:  ldc.i4.0
    IL_0093:  ldloc.s    V_4
    IL_0095:  dup
    IL_0096:  brtrue.s   IL_009c

    IL_0098:  pop
    IL_0099:  ldnull
    IL_009a:  br.s       IL_00a1

    IL_009c:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_00a1:  stelem.ref
    IL_00a2:  dup
    IL_00a3:  ldc.i4.1
    IL_00a4:  ldstr      " "
    IL_00a9:  stelem.ref
    IL_00aa:  dup
    IL_00ab:  ldc.i4.2
    IL_00ac:  ldloc.s    V_4
    IL_00ae:  callvirt   instance string [System.Runtime]System.Reflection.MemberInfo::get_Name()
    IL_00b3:  stelem.ref
    IL_00b4:  dup
    IL_00b5:  ldc.i4.3
    IL_00b6:  ldstr      " "
    IL_00bb:  stelem.ref
    IL_00bc:  dup
    IL_00bd:  ldc.i4.4
    IL_00be:  ldloc.s    V_4
    IL_00c0:  callvirt   instance string [System.Runtime]System.Type::get_Namespace()
    IL_00c5:  stelem.ref
    IL_00c6:  dup
    IL_00c7:  ldc.i4.5
    IL_00c8:  ldstr      " "
    IL_00cd:  stelem.ref
    IL_00ce:  dup
    IL_00cf:  ldc.i4.6
    IL_00d0:  ldloc.s    V_4
    IL_00d2:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Type::get_BaseType()
    IL_00d7:  dup
    IL_00d8:  brtrue.s   IL_00de

    IL_00da:  pop
    IL_00db:  ldnull
    IL_00dc:  br.s       IL_00e3

    IL_00de:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_00e3:  stelem.ref
    IL_00e4:  dup
    IL_00e5:  ldc.i4.7
    IL_00e6:  ldstr      " "
    IL_00eb:  stelem.ref
    IL_00ec:  dup
    IL_00ed:  ldc.i4.8
    IL_00ee:  ldloc.s    V_4
    IL_00f0:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Type::GetElementType()
    IL_00f5:  dup
    IL_00f6:  brtrue.s   IL_00fc

    IL_00f8:  pop
    IL_00f9:  ldnull
    IL_00fa:  br.s       IL_0101

    IL_00fc:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0101:  stelem.ref
    IL_0102:  dup
    IL_0103:  ldc.i4.s   9
    IL_0105:  ldstr      " "
    IL_010a:  stelem.ref
    IL_010b:  dup
    IL_010c:  ldc.i4.s   10
    IL_010e:  ldloc.s    V_4
    IL_0110:  callvirt   instance bool [System.Runtime]System.Type::get_IsValueType()
    IL_0115:  stloc.s    V_5
    IL_0117:  ldloca.s   V_5
    IL_0119:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_011e:  stelem.ref
    IL_011f:  dup
    IL_0120:  ldc.i4.s   11
    IL_0122:  ldloc.s    V_4
    IL_0124:  callvirt   instance bool [System.Runtime]System.Type::get_IsClass()
    IL_0129:  stloc.s    V_5
    IL_012b:  ldloca.s   V_5
    IL_012d:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0132:  stelem.ref
    IL_0133:  dup
    IL_0134:  ldc.i4.s   12
    IL_0136:  ldloc.s    V_4
    IL_0138:  callvirt   instance bool [System.Runtime]System.Type::get_IsArray()
    IL_013d:  stloc.s    V_5
    IL_013f:  ldloca.s   V_5
    IL_0141:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0146:  stelem.ref
    IL_0147:  dup
    IL_0148:  ldc.i4.s   13
    IL_014a:  ldloc.s    V_4
    IL_014c:  callvirt   instance bool [System.Runtime]System.Type::get_IsEnum()
    IL_0151:  stloc.s    V_5
    IL_0153:  ldloca.s   V_5
    IL_0155:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_015a:  stelem.ref
    IL_015b:  dup
    IL_015c:  ldc.i4.s   14
    IL_015e:  ldloc.s    V_4
    IL_0160:  callvirt   instance bool [System.Runtime]System.Type::get_IsInterface()
    IL_0165:  stloc.s    V_5
    IL_0167:  ldloca.s   V_5
    IL_0169:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_016e:  stelem.ref
    IL_016f:  dup
    IL_0170:  ldc.i4.s   15
    IL_0172:  ldloc.s    V_4
    IL_0174:  callvirt   instance bool [System.Runtime]System.Type::get_IsPrimitive()
    IL_0179:  stloc.s    V_5
    IL_017b:  ldloca.s   V_5
    IL_017d:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0182:  stelem.ref
    IL_0183:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0188:  call       void [System.Console]System.Console::WriteLine(string)
    IL_018d:  ldloc.2
    IL_018e:  ldc.i4.1
    IL_018f:  add
    IL_0190:  stloc.2
    IL_0191:  ldloc.2
    IL_0192:  ldloc.1
    IL_0193:  ldlen
    IL_0194:  conv.i4
    IL_0195:  blt        IL_0085

    IL_019a:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__5_0'
    IL_019f:  dup
    IL_01a0:  brtrue.s   IL_01b9

    IL_01a2:  pop
    IL_01a3:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_01a8:  ldftn      instance object Zoo.Objects/'<>c'::'<Types>b__5_0'()
    IL_01ae:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_01b3:  dup
    IL_01b4:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__5_0'
    IL_01b9:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_01be:  ldloc.0
    IL_01bf:  ldloca.s   V_3
    IL_01c1:  initobj    Zoo.Pair
    IL_01c7:  ldloca.s   V_3
    IL_01c9:  ldc.i4.1
    IL_01ca:  stfld      int32 Zoo.Pair::Number
    IL_01cf:  ldloca.s   V_3
    IL_01d1:  ldstr      "x"
    IL_01d6:  stfld      string Zoo.Pair::Name
    IL_01db:  ldloc.3
    IL_01dc:  stfld      valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::a
    IL_01e1:  ldloc.0
    IL_01e2:  ldloca.s   V_3
    IL_01e4:  initobj    Zoo.Pair
    IL_01ea:  ldloca.s   V_3
    IL_01ec:  ldc.i4.1
    IL_01ed:  stfld      int32 Zoo.Pair::Number
    IL_01f2:  ldloca.s   V_3
    IL_01f4:  ldc.i4.s   120
    IL_01f6:  ldc.i4.1
    IL_01f7:  newobj     instance void [System.Runtime]System.String::.ctor(char,
                                                                            int32)
    IL_01fc:  stfld      string Zoo.Pair::Name
    IL_0201:  ldloc.3
    IL_0202:  stfld      valuetype Zoo.Pair Zoo.Objects/'<>c__DisplayClass5_0'::b
    IL_0207:  ldloc.0
    IL_0208:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass5_0'::'<Types>b__1'()
    IL_020e:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0213:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0218:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__5_2'
    IL_021d:  dup
    IL_021e:  brtrue.s   IL_0237

    IL_0220:  pop
    IL_0221:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_0226:  ldftn      instance object Zoo.Objects/'<>c'::'<Types>b__5_2'()
    IL_022c:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0231:  dup
    IL_0232:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__5_2'
    IL_0237:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_023c:  ret
  } // end of method Objects::Types

  .method private hidebysig static void  Arrays() cil managed
  {
    // Code size       275 (0x113)
    .maxstack  4
    .locals init (class Zoo.Objects/'<>c__DisplayClass6_0' V_0)
    IL_0000:  newobj     instance void Zoo.Objects/'<>c__DisplayClass6_0'::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldloc.0
    IL_0007:  ldc.i4.s   20
    IL_0009:  newarr     [System.Runtime]System.Int32
    IL_000e:  dup
    IL_000f:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=80' '<PrivateImplementationDetails>'::'3B9D42BD94C9588B7975781DF647139AB16E728566C3CA70CFC3158E58FF0761'
    IL_0014:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_0019:  stfld      int32[] Zoo.Objects/'<>c__DisplayClass6_0'::numbers
    IL_001e:  ldloc.0
    IL_001f:  ldloc.0
    IL_0020:  ldfld      int32[] Zoo.Objects/'<>c__DisplayClass6_0'::numbers
    IL_0025:  stfld      class [System.Runtime]System.Array Zoo.Objects/'<>c__DisplayClass6_0'::'array'
    IL_002a:  ldloc.0
    IL_002b:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__0'()
    IL_0031:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0036:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_003b:  ldloc.0
    IL_003c:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__1'()
    IL_0042:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0047:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_004c:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__6_2'
    IL_0051:  dup
    IL_0052:  brtrue.s   IL_006b

    IL_0054:  pop
    IL_0055:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_005a:  ldftn      instance object Zoo.Objects/'<>c'::'<Arrays>b__6_2'()
    IL_0060:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0065:  dup
    IL_0066:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__6_2'
    IL_006b:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0070:  ldloc.0
    IL_0071:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__3'()
    IL_0077:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_007c:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0081:  ldloc.0
    IL_0082:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__4'()
    IL_0088:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_008d:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0092:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__6_5'
    IL_0097:  dup
    IL_0098:  brtrue.s   IL_00b1

    IL_009a:  pop
    IL_009b:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_00a0:  ldftn      instance object Zoo.Objects/'<>c'::'<Arrays>b__6_5'()
    IL_00a6:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_00ab:  dup
    IL_00ac:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__6_5'
    IL_00b1:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00b6:  ldloc.0
    IL_00b7:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__6'()
    IL_00bd:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_00c2:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00c7:  ldloc.0
    IL_00c8:  ldc.i4.2
    IL_00c9:  ldc.i4.3
    IL_00ca:  newobj     instance void float64[0...,0...]::.ctor(int32,
                                                                 int32)
    IL_00cf:  dup
    IL_00d0:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=48' '<PrivateImplementationDetails>'::D73F023A3F852BF2E5C6D836CD36CD930D0091DCBA7F778161C707E1C58222B0
    IL_00d5:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_00da:  stfld      float64[0...,0...] Zoo.Objects/'<>c__DisplayClass6_0'::grid
    IL_00df:  ldloc.0
    IL_00e0:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__7'()
    IL_00e6:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_00eb:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00f0:  ldloc.0
    IL_00f1:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__8'()
    IL_00f7:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_00fc:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0101:  ldloc.0
    IL_0102:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass6_0'::'<Arrays>b__9'()
    IL_0108:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_010d:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_0112:  ret
  } // end of method Objects::Arrays

  .method private hidebysig static void  Delegates() cil managed
  {
    // Code size       285 (0x11d)
    .maxstack  3
    .locals init (class Zoo.Objects/'<>c__DisplayClass7_0' V_0)
    IL_0000:  newobj     instance void Zoo.Objects/'<>c__DisplayClass7_0'::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldloc.0
    IL_0007:  ldsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__7_0'
    IL_000c:  dup
    IL_000d:  brtrue.s   IL_0026

    IL_000f:  pop
    IL_0010:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_0015:  ldftn      instance object Zoo.Objects/'<>c'::'<Delegates>b__7_0'()
    IL_001b:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0020:  dup
    IL_0021:  stsfld     class Zoo.Objects/Step Zoo.Objects/'<>c'::'<>9__7_0'
    IL_0026:  stfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::first
    IL_002b:  ldloc.0
    IL_002c:  ldstr      "bound"
    IL_0031:  ldftn      string Zoo.Objects::Shout(string)
    IL_0037:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_003c:  stfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::second
    IL_0041:  ldloc.0
    IL_0042:  ldc.i4.s   42
    IL_0044:  box        [System.Runtime]System.Int32
    IL_0049:  dup
    IL_004a:  ldvirtftn  instance string [System.Runtime]System.Object::ToString()
    IL_0050:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_0055:  stfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::third
    IL_005a:  ldloc.0
    IL_005b:  ldloc.0
    IL_005c:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::first
    IL_0061:  ldloc.0
    IL_0062:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::second
    IL_0067:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                        class [System.Runtime]System.Delegate)
    IL_006c:  castclass  Zoo.Objects/Step
    IL_0071:  ldloc.0
    IL_0072:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::first
    IL_0077:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                        class [System.Runtime]System.Delegate)
    IL_007c:  castclass  Zoo.Objects/Step
    IL_0081:  ldloc.0
    IL_0082:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::third
    IL_0087:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                        class [System.Runtime]System.Delegate)
    IL_008c:  castclass  Zoo.Objects/Step
    IL_0091:  stfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::all
    IL_0096:  ldloc.0
    IL_0097:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::all
    IL_009c:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00a1:  ldloc.0
    IL_00a2:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::all
    IL_00a7:  ldloc.0
    IL_00a8:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::third
    IL_00ad:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Remove(class [System.Runtime]System.Delegate,
                                                                                                       class [System.Runtime]System.Delegate)
    IL_00b2:  castclass  Zoo.Objects/Step
    IL_00b7:  ldloc.0
    IL_00b8:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::first
    IL_00bd:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Remove(class [System.Runtime]System.Delegate,
                                                                                                       class [System.Runtime]System.Delegate)
    IL_00c2:  castclass  Zoo.Objects/Step
    IL_00c7:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00cc:  ldloc.0
    IL_00cd:  ldftn      instance object Zoo.Objects/'<>c__DisplayClass7_0'::'<Delegates>b__1'()
    IL_00d3:  newobj     instance void Zoo.Objects/Step::.ctor(object,
                                                               native int)
    IL_00d8:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00dd:  ldloc.0
    IL_00de:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::all
    IL_00e3:  ldloc.0
    IL_00e4:  ldfld      class Zoo.Objects/Step Zoo.Objects/'<>c__DisplayClass7_0'::first
    IL_00e9:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::RemoveAll(class [System.Runtime]System.Delegate,
                                                                                                          class [System.Runtime]System.Delegate)
    IL_00ee:  isinst     Zoo.Objects/Step
    IL_00f3:  call       void Zoo.Objects::Show(class Zoo.Objects/Step)
    IL_00f8:  ldsfld     class [System.Runtime]System.Action Zoo.Objects/'<>c'::'<>9__7_2'
    IL_00fd:  dup
    IL_00fe:  brtrue.s   IL_0117

    IL_0100:  pop
    IL_0101:  ldsfld     class Zoo.Objects/'<>c' Zoo.Objects/'<>c'::'<>9'
    IL_0106:  ldftn      instance void Zoo.Objects/'<>c'::'<Delegates>b__7_2'()
    IL_010c:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0111:  dup
    IL_0112:  stsfld     class [System.Runtime]System.Action Zoo.Objects/'<>c'::'<>9__7_2'
    IL_0117:  callvirt   instance void [System.Runtime]System.Action::Invoke()
    IL_011c:  ret
  } // end of method Objects::Delegates

  .method private hidebysig static void  Exceptions() cil managed
  {
    // Code size       371 (0x173)
    .maxstack  6
    .locals init (class [System.Runtime]System.Exception[] V_0,
             int32 V_1,
             class [System.Runtime]System.Exception V_2,
             class [System.Runtime]System.InvalidCastException V_3,
             bool V_4)
    IL_0000:  ldc.i4.s   17
    IL_0002:  newarr     [System.Runtime]System.Exception
    IL_0007:  dup
    IL_0008:  ldc.i4.0
    IL_0009:  newobj     instance void [System.Runtime]System.Exception::.ctor()
    IL_000e:  stelem.ref
    IL_000f:  dup
    IL_0010:  ldc.i4.1
    IL_0011:  newobj     instance void Zoo.Custom::.ctor()
    IL_0016:  stelem.ref
    IL_0017:  dup
    IL_0018:  ldc.i4.2
    IL_0019:  ldstr      "p"
    IL_001e:  newobj     instance void [System.Runtime]System.ArgumentNullException::.ctor(string)
    IL_0023:  stelem.ref
    IL_0024:  dup
    IL_0025:  ldc.i4.3
    IL_0026:  ldstr      "bad"
    IL_002b:  ldstr      "p"
    IL_0030:  newobj     instance void [System.Runtime]System.ArgumentException::.ctor(string,
                                                                                       string)
    IL_0035:  stelem.ref
    IL_0036:  dup
    IL_0037:  ldc.i4.4
    IL_0038:  ldstr      "p"
    IL_003d:  ldc.i4.5
    IL_003e:  box        [System.Runtime]System.Int32
    IL_0043:  ldstr      "far"
    IL_0048:  newobj     instance void [System.Runtime]System.ArgumentOutOfRangeException::.ctor(string,
                                                                                                 object,
                                                                                                 string)
    IL_004d:  stelem.ref
    IL_004e:  dup
    IL_004f:  ldc.i4.5
    IL_0050:  newobj     instance void [System.Runtime]System.InvalidOperationException::.ctor()
    IL_0055:  stelem.ref
    IL_0056:  dup
    IL_0057:  ldc.i4.6
    IL_0058:  newobj     instance void [System.Runtime]System.NotSupportedException::.ctor()
    IL_005d:  stelem.ref
    IL_005e:  dup
    IL_005f:  ldc.i4.7
    IL_0060:  newobj     instance void [System.Runtime]System.NotImplementedException::.ctor()
    IL_0065:  stelem.ref
    IL_0066:  dup
    IL_0067:  ldc.i4.8
    IL_0068:  newobj     instance void [System.Runtime]System.OverflowException::.ctor()
    IL_006d:  stelem.ref
    IL_006e:  dup
    IL_006f:  ldc.i4.s   9
    IL_0071:  newobj     instance void [System.Runtime]System.FormatException::.ctor()
    IL_0076:  stelem.ref
    IL_0077:  dup
    IL_0078:  ldc.i4.s   10
    IL_007a:  newobj     instance void [System.Runtime]System.ApplicationException::.ctor()
    IL_007f:  stelem.ref
    IL_0080:  dup
    IL_0081:  ldc.i4.s   11
    IL_0083:  newobj     instance void [System.Runtime]System.InvalidCastException::.ctor()
    IL_0088:  stelem.ref
    IL_0089:  dup
    IL_008a:  ldc.i4.s   12
    IL_008c:  ldstr      "it"
    IL_0091:  newobj     instance void [System.Runtime]System.ObjectDisposedException::.ctor(string)
    IL_0096:  stelem.ref
    IL_0097:  dup
    IL_0098:  ldc.i4.s   13
    IL_009a:  newobj     instance void [System.Runtime]System.IndexOutOfRangeException::.ctor()
    IL_009f:  stelem.ref
    IL_00a0:  dup
    IL_00a1:  ldc.i4.s   14
    IL_00a3:  newobj     instance void [System.Runtime]System.NullReferenceException::.ctor()
    IL_00a8:  stelem.ref
    IL_00a9:  dup
    IL_00aa:  ldc.i4.s   15
    IL_00ac:  newobj     instance void [System.Runtime]System.DivideByZeroException::.ctor()
    IL_00b1:  stelem.ref
    IL_00b2:  dup
    IL_00b3:  ldc.i4.s   16
    IL_00b5:  ldstr      "outer"
    IL_00ba:  ldstr      "inner"
    IL_00bf:  newobj     instance void [System.Runtime]System.RankException::.ctor(string)
    IL_00c4:  newobj     instance void [System.Runtime]System.SystemException::.ctor(string,
                                                                                     class [System.Runtime]System.Exception)
    IL_00c9:  stelem.ref
    IL_00ca:  stloc.0
    IL_00cb:  ldc.i4.0
    IL_00cc:  stloc.1
    IL_00cd:  br.s       IL_010d

    IL_00cf:  ldloc.0
    IL_00d0:  ldloc.1
    IL_00d1:  ldelem.ref
    IL_00d2:  stloc.2
    IL_00d3:  ldloc.2
    IL_00d4:  dup
    IL_00d5:  brtrue.s   IL_00db

    IL_00d7:  pop
    IL_00d8:  ldnull
    IL_00d9:  br.s       IL_00e0

    IL_00db:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_00e0:  ldstr      " / "
    IL_00e5:  ldloc.2
    IL_00e6:  callvirt   instance class [System.Runtime]System.Exception [System.Runtime]System.Exception::GetBaseException()
    IL_00eb:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
    IL_00f0:  ldloc.2
    IL_00f1:  callvirt   instance string [System.Runtime]System.Exception::get_StackTrace()
    IL_00f6:  dup
    IL_00f7:  brtrue.s   IL_00ff

    IL_00f9:  pop
    IL_00fa:  ldstr      " / never thrown"
    IL_00ff:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string,
                                                                      string)
    IL_0104:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0109:  ldloc.1
    IL_010a:  ldc.i4.1
    IL_010b:  add
    IL_010c:  stloc.1
    IL_010d:  ldloc.1
    IL_010e:  ldloc.0
    IL_010f:  ldlen
    IL_0110:  conv.i4
    IL_0111:  blt.s      IL_00cf

    IL_0113:  nop
    .try
    {
      IL_0114:  ldc.i4.1
      IL_0115:  box        [System.Runtime]System.Int32
      IL_011a:  castclass  [System.Runtime]System.String
      IL_011f:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0124:  leave.s    IL_0172

    }  // end .try
    filter
    {
      IL_0126:  isinst     [System.Runtime]System.InvalidCastException
      IL_012b:  dup
      IL_012c:  brtrue.s   IL_0132

      IL_012e:  pop
      IL_012f:  ldc.i4.0
      IL_0130:  br.s       IL_0144

      IL_0132:  stloc.3
      IL_0133:  ldloc.3
      IL_0134:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_0139:  callvirt   instance int32 [System.Runtime]System.String::get_Length()
      IL_013e:  ldc.i4.0
      IL_013f:  cgt
      IL_0141:  ldc.i4.0
      IL_0142:  cgt.un
      IL_0144:  endfilter
    }  // end filter
    {  // handler
      IL_0146:  pop
      IL_0147:  ldloc.3
      IL_0148:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_014d:  ldloc.3
      IL_014e:  callvirt   instance string [System.Runtime]System.Exception::get_StackTrace()
      IL_0153:  ldstr      "Exceptions"
      IL_0158:  callvirt   instance bool [System.Runtime]System.String::Contains(string)
      IL_015d:  stloc.s    V_4
      IL_015f:  ldloca.s   V_4
      IL_0161:  call       instance string [System.Runtime]System.Boolean::ToString()
      IL_0166:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_016b:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0170:  leave.s    IL_0172

    }  // end handler
    IL_0172:  ret
  } // end of method Objects::Exceptions

  .method private hidebysig static int32 
          Main() cil managed
  {
    .entrypoint
    // Code size       292 (0x124)
    .maxstack  5
    .locals init (class [System.Runtime]System.Diagnostics.Stopwatch V_0,
             int64 V_1,
             valuetype [System.Runtime]System.TimeSpan V_2,
             char V_3,
             int32 V_4,
             bool V_5)
    IL_0000:  call       class [System.Runtime]System.Diagnostics.Stopwatch [System.Runtime]System.Diagnostics.Stopwatch::StartNew()
    IL_0005:  stloc.0
    IL_0006:  call       void Zoo.Objects::Enums()
    IL_000b:  call       void Zoo.Objects::Types()
    IL_0010:  call       void Zoo.Objects::Arrays()
    IL_0015:  call       void Zoo.Objects::Delegates()
    IL_001a:  call       void Zoo.Objects::Exceptions()
    IL_001f:  call       void [System.Runtime]System.GC::Collect()
    IL_0024:  ldloc.0
    IL_0025:  call       void [System.Runtime]System.GC::KeepAlive(object)
    IL_002a:  ldloc.0
    IL_002b:  callvirt   instance void [System.Runtime]System.Diagnostics.Stopwatch::Stop()
    IL_0030:  ldloc.0
    IL_0031:  callvirt   instance int64 [System.Runtime]System.Diagnostics.Stopwatch::get_ElapsedTicks()
    IL_0036:  stloc.1
    IL_0037:  call       class [System.Runtime]System.IO.TextWriter [System.Console]System.Console::get_Out()
    IL_003c:  ldstr      "{0} {1} {2}"
    IL_0041:  ldloc.1
    IL_0042:  ldc.i4.0
    IL_0043:  conv.i8
    IL_0044:  ble.s      IL_0051

    IL_0046:  ldloc.1
    IL_0047:  ldloc.0
    IL_0048:  callvirt   instance int64 [System.Runtime]System.Diagnostics.Stopwatch::get_ElapsedTicks()
    IL_004d:  ceq
    IL_004f:  br.s       IL_0052

    IL_0051:  ldc.i4.0
    IL_0052:  box        [System.Runtime]System.Boolean
    IL_0057:  ldloc.0
    IL_0058:  callvirt   instance valuetype [System.Runtime]System.TimeSpan [System.Runtime]System.Diagnostics.Stopwatch::get_Elapsed()
    IL_005d:  stloc.2
    IL_005e:  ldloca.s   V_2
    IL_0060:  call       instance float64 [System.Runtime]System.TimeSpan::get_TotalSeconds()
    IL_0065:  ldc.r8     1000
    IL_006e:  clt
    IL_0070:  box        [System.Runtime]System.Boolean
    IL_0075:  call       string[] [System.Runtime]System.Environment::GetCommandLineArgs()
    IL_007a:  ldlen
    IL_007b:  conv.i4
    IL_007c:  box        [System.Runtime]System.Int32
    IL_0081:  callvirt   instance void [System.Runtime]System.IO.TextWriter::WriteLine(string,
                                                                                       object,
                                                                                       object,
                                                                                       object)
    IL_0086:  ldc.i4.s   11
    IL_0088:  newarr     [System.Runtime]System.String
    IL_008d:  dup
    IL_008e:  ldc.i4.0
    IL_008f:  call       class [System.Runtime]System.IO.TextReader [System.Console]System.Console::get_In()
    IL_0094:  callvirt   instance int32 [System.Runtime]System.IO.TextReader::Peek()
    IL_0099:  conv.u2
    IL_009a:  stloc.3
    IL_009b:  ldloca.s   V_3
    IL_009d:  call       instance string [System.Runtime]System.Char::ToString()
    IL_00a2:  stelem.ref
    IL_00a3:  dup
    IL_00a4:  ldc.i4.1
    IL_00a5:  call       string [System.Console]System.Console::ReadLine()
    IL_00aa:  stelem.ref
    IL_00ab:  dup
    IL_00ac:  ldc.i4.2
    IL_00ad:  ldstr      "|"
    IL_00b2:  stelem.ref
    IL_00b3:  dup
    IL_00b4:  ldc.i4.3
    IL_00b5:  call       string [System.Console]System.Console::ReadLine()
    IL_00ba:  stelem.ref
    IL_00bb:  dup
    IL_00bc:  ldc.i4.4
    IL_00bd:  ldstr      "|"
    IL_00c2:  stelem.ref
    IL_00c3:  dup
    IL_00c4:  ldc.i4.5
    IL_00c5:  call       int32 [System.Console]System.Console::Read()
    IL_00ca:  stloc.s    V_4
    IL_00cc:  ldloca.s   V_4
    IL_00ce:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00d3:  stelem.ref
    IL_00d4:  dup
    IL_00d5:  ldc.i4.6
    IL_00d6:  ldstr      "|"
    IL_00db:  stelem.ref
    IL_00dc:  dup
    IL_00dd:  ldc.i4.7
    IL_00de:  call       class [System.Runtime]System.IO.TextReader [System.Console]System.Console::get_In()
    IL_00e3:  callvirt   instance string [System.Runtime]System.IO.TextReader::ReadToEnd()
    IL_00e8:  stelem.ref
    IL_00e9:  dup
    IL_00ea:  ldc.i4.8
    IL_00eb:  ldstr      "|"
    IL_00f0:  stelem.ref
    IL_00f1:  dup
    IL_00f2:  ldc.i4.s   9
    IL_00f4:  call       int32 [System.Console]System.Console::Read()
    IL_00f9:  stloc.s    V_4
    IL_00fb:  ldloca.s   V_4
    IL_00fd:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0102:  stelem.ref
    IL_0103:  dup
    IL_0104:  ldc.i4.s   10
    IL_0106:  call       string [System.Console]System.Console::ReadLine()
    IL_010b:  ldnull
    IL_010c:  ceq
    IL_010e:  stloc.s    V_5
    IL_0110:  ldloca.s   V_5
    IL_0112:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0117:  stelem.ref
    IL_0118:  call       string [System.Runtime]System.String::Concat(string[])
    IL_011d:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0122:  ldc.i4.0
    IL_0123:  ret
  } // end of method Objects::Main

} // end of class Zoo.Objects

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

  .class explicit ansi sealed nested assembly '__StaticArrayInitTypeSize=48'
         extends [System.Runtime]System.ValueType
  {
    .pack 1
    .size 48
  } // end of class '__StaticArrayInitTypeSize=48'

  .class explicit ansi sealed nested assembly '__StaticArrayInitTypeSize=80'
         extends [System.Runtime]System.ValueType
  {
    .pack 1
    .size 80
  } // end of class '__StaticArrayInitTypeSize=80'

  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=80' '3B9D42BD94C9588B7975781DF647139AB16E728566C3CA70CFC3158E58FF0761' at I_00004F90
  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=12' '4636993D3E1DA4E9D6B8F87B79E8F7C6D018580D52661950EABC3845C5897A4D' at I_00004FE0
  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=48' D73F023A3F852BF2E5C6D836CD36CD930D0091DCBA7F778161C707E1C58222B0 at I_00004FF0
} // end of class '<PrivateImplementationDetails>'


// =============================================================

.data cil I_00004F90 = bytearray (
                 05 00 00 00 03 00 00 00 09 00 00 00 01 00 00 00
                 07 00 00 00 02 00 00 00 08 00 00 00 06 00 00 00
                 04 00 00 00 00 00 00 00 0F 00 00 00 0D 00 00 00
                 13 00 00 00 0B 00 00 00 11 00 00 00 0C 00 00 00
                 12 00 00 00 10 00 00 00 0E 00 00 00 0A 00 00 00) 
.data cil I_00004FE0 = bytearray (
                 01 00 00 00 02 00 00 00 03 00 00 00) 
.data cil I_00004FEC = int8[4]
.data cil I_00004FF0 = bytearray (
                 00 00 00 00 00 00 F0 3F 00 00 00 00 00 00 00 40  // .......?.......@
                 00 00 00 00 00 00 08 40 00 00 00 00 00 00 10 40  // .......@.......@
                 00 00 00 00 00 00 14 40 00 00 00 00 00 00 18 40) // .......@.......@
// *********** DISASSEMBLY COMPLETE ***********************
