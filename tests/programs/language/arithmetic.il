// Each arithmetic instruction at its edges. Operands come through a static field, so nothing is folded away.
.method static void show(int64) { ldarg 0 call void System.Console::WriteLine(int64) }
.method static void say(object) { ldarg 0 call void System.Console::WriteLine(object) }
.field static int32 zero
.method static int32 opaque(int32) noinlining { ldarg 0 ldsfld int32 zero or }
.method static void real(float64) { ldarg 0 call void System.Console::WriteLine(float64) }
.method static void attempt(int32 which) {
  .try {
    ldarg which switch (a, b, c, d, e, f, g)
    ldc.r8 inf ckfinite pop leave end
    a: ldc.i4 0x80000000 ldc.i4.m1 call int32 opaque(int32) div pop leave end
    b: ldc.i4.1 ldsfld int32 zero rem.un pop leave end
    c: ldc.i4.m1 ldc.i4.1 add.ovf.un pop leave end
    d: ldc.i8 0x4000000000000000 ldc.i8 2 mul.ovf pop leave end
    e: ldc.i4.m1 conv.ovf.u8 pop leave end
    f: ldc.r8 2147483648 conv.ovf.i4 pop leave end
    g: ldc.r4 nan conv.ovf.u1 pop leave end
  } catch System.ArithmeticException { call instance System.Type object::GetType() call void say(object) leave end }
  end:
}
.method static void main() {
  .entrypoint
  .locals (int32 i, int8 small)
  ldc.i4 1 ldc.i4 33 call int32 opaque(int32) shl conv.i8 call void show(int64) // expect: 2
  ldc.i8 -8 ldc.i4 65 call int32 opaque(int32) shr call void show(int64) // expect: -4
  ldc.i4 -8 ldc.i4 28 shr.un conv.i8 call void show(int64) // expect: 15
  ldc.i4 -7 ldc.i4 2 rem ldc.i4 -7 ldc.i4 2 div sub not neg conv.i8 call void show(int64) // expect: 3
  ldc.i4 -1 ldc.i4 2 div.un ldc.i4 0xf0 xor ldc.i4 0xff and conv.u8 call void show(int64) // expect: 15
  ldc.i4 5 ldc.i4 7 sub.ovf conv.u8 call void show(int64) // expect: 4294967294
  ldc.i4 -1 ldc.i4 1 conv.i add conv.i8 call void show(int64) // expect: 0
  ldc.i4 200 stloc small ldloc small conv.i8 call void show(int64) // expect: -56
  ldc.r8 -0.9 conv.ovf.u8 ldc.r8 -2147483648.9 conv.ovf.i4 conv.i8 add call void show(int64) // expect: -2147483648
  ldc.r8 1e30 conv.i8 call void show(int64) // expect: 9223372036854775807
  ldc.r8 nan conv.i4 ldc.r8 -5 conv.u4 or conv.i8 call void show(int64) // expect: 0
  ldc.i8 -1 conv.r.un call void real(float64) // expect: 1.8446744073709552E+19
  ldc.r4 16777216 ldc.r4 1 add call void real(float64) // expect: 16777216
  ldc.r4 16777216 ldc.r8 1 add call void real(float64) // expect: 16777217
  ldc.r8 -5.5 ldc.r8 2 rem ckfinite call void real(float64) // expect: -1.5
  ldc.r8 nan ldc.r8 0 cgt.un ldc.r8 nan ldc.r8 0 clt ldc.i4 -1 ldc.i4 1 clt.un add add conv.i8 call void show(int64) // expect: 1
  ldsfld int32 zero { ldc.i4 -1 } { ldc.i4 1 conv.i } cond conv.i8 call void show(int64) // expect: -1
  ldsfld int32 zero { ldc.r4 0.1 } { ldc.r8 0 } cond call void real(float64) // expect: 0.10000000149011612
  { ldloc i ldc.i4 8 clt } { ldloc i call void attempt(int32) ldloc i ldc.i4 1 add stloc i } while
  // expect: System.OverflowException
  // expect: System.DivideByZeroException
  // expect: System.OverflowException
  // expect: System.OverflowException
  // expect: System.OverflowException
  // expect: System.OverflowException
  // expect: System.OverflowException
  // expect: System.OverflowException
}
