// Layout, data, the instructions on whole values, and arrays with bounds.
.method static void show(int64) { ldarg 0 call void System.Console::WriteLine(int64) }
.method static void say(object) { ldarg 0 call void System.Console::WriteLine(object) }
.class value Packed { .pack 1 .field int8 tag .field int64 wide }
.class value Padded { .size 24 .field int32 n }
.class value explicit Placed { .field [8] int32 late .field [0] int16 early }
.class value Counter { .field int32 n .method virtual string ToString() { ldarg 0 dup ldfld int32 Counter::n ldc.i4 1 add stfld int32 Counter::n ldstr "counted" } }
.class value Bytes { .size 8 }
.data Table = { int16(1), int16(2), int32(0x00040003) }
.field static valuetype Bytes table at Table
.field static int16 first at Table
.method static void main() {
  .entrypoint
  .locals (valuetype Packed a, valuetype Packed b, valuetype Counter counter, int32[1...,-2...] grid, int32& nowhere, string text)
  sizeof Packed sizeof Padded sizeof Placed add add conv.i8 call void show(int64) // expect: 45
  ldloca a ldflda int64 Packed::wide ldc.i8 7 unaligned. 1 volatile. stind.i8
  ldloca b ldloca a cpobj Packed
  ldloca a initobj Packed
  ldloca a ldloca b ldobj Packed stobj Packed
  ldloc a ldfld int64 Packed::wide call void show(int64) // expect: 7
  ldc.i4 4 newarr int16 dup ldtoken field valuetype Bytes table
  call void System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(System.Array, System.RuntimeFieldHandle)
  ldc.i4 3 ldelem.i2 ldsflda int16 first ldind.i2 add conv.i8 call void show(int64) // expect: 5
  ldtoken method void main() pop
  ldloca counter constrained. Counter callvirt string object::ToString() stloc text
  ldloca text constrained. string callvirt string object::ToString() call void say(object) // expect: counted
  ldloca counter constrained. Counter callvirt System.Type object::GetType() call void say(object) // expect: Counter
  ldloc counter box Counter unbox.any Counter ldfld int32 Counter::n conv.i8 call void show(int64) // expect: 1
  ldc.i4 1 ldc.i4 2 ldc.i4 -2 ldc.i4 3 newobj void int32[,]::.ctor(int32, int32, int32, int32) stloc grid
  ldloc grid ldc.i4 2 ldc.i4 -2 ldc.i4 9 call instance void int32[,]::Set(int32, int32, int32)
  ldloc grid ldc.i4 2 ldc.i4 -2 call instance int32& int32[,]::Address(int32, int32) ldind.i4 conv.i8 call void show(int64) // expect: 9
  .try { ldloc grid ldc.i4 0 ldc.i4 0 call instance int32 int32[,]::Get(int32, int32) pop leave one } catch System.IndexOutOfRangeException { pop ldstr "below" call void say(object) leave one } // expect: below
  one: .try { ldloc nowhere ldind.i4 pop leave two } catch System.NullReferenceException { pop ldstr "zeroed" call void say(object) leave two } // expect: zeroed
  two: .try { ldc.i4 -1 newarr int32 pop leave three } catch System.OverflowException { pop ldstr "negative" call void say(object) leave three } // expect: negative
  three: ldc.i4 1 newarr string ldc.i4 0 readonly. ldelema object ldind.ref ldnull ceq conv.i8 call void show(int64) // expect: 1
}
