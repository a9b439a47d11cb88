// Ages follow the flow of control, one cell at a time.
// expect: 1
// expect: 2
// expect: 3
// expect: 4
// expect: 5
// expect: 6
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define THROW "newobj void System.Exception::.ctor() throw"
#define PRINT "call void System.Console::WriteLine(int32)"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class value Ref { ByRefLike .field int32& target }
.class value Pair { ByRefLike .field Ref first .field Ref second }
.method static int32& fresh(int32 n) { HEAP dup ldarg n stind }
.method static void fill([out] Ref& r, int32& p) { ldarg r ldarg p stfld TARGET }
.method static Ref& first(Pair& p, int32& ignored) { ldarg p ldflda Ref Pair::first }

.method static int32& reused(int32 n) {
  .locals (int32& p)
  ldarga n stloc p
  ldloc p ldind call int32& fresh(int32) stloc p
  ldloc p
}
.method static int32& otherCell(int32 n) {
  .locals (Pair p)
  ldloca p ldarga n WRAP stfld Ref Pair::first
  ldloca p ldflda Ref Pair::second ldarg n call int32& fresh(int32) stfld TARGET
  ldloca p ldflda Ref Pair::second ldfld TARGET
}
.method static Ref refilled(int32 n) {
  .locals (Ref r)
  ldarga n WRAP stloc r
  ldloca r ldarg n call int32& fresh(int32) call void fill(Ref&, int32&)
  ldloc r
}
// The result points to a carrier, so it cannot be the pointer to `n`.
.method static Ref& fromCarrier(Pair& p, int32 n) { ldarg p ldarga n call Ref& first(Pair&, int32&) }
.method static int32& afterHandlers(int32 n) {
  .locals (int32& p)
  .try {
    .try { ldarga n stloc p THROW } finally { ldarga n stloc p endfinally }
  } catch object { pop ldarg n call int32& fresh(int32) stloc p leave done }
done:
  ldloc p
}
.method static int32& afterTailCall(int32 n) { ldarg n tail. call int32& fresh(int32) ret }

.method static void main() {
  .entrypoint
  .locals (Pair p, int32 n)
  ldc.i4 1 call int32& reused(int32) ldind PRINT
  ldc.i4 2 call int32& otherCell(int32) ldind PRINT
  ldc.i4 3 call Ref refilled(int32) ldfld TARGET ldind PRINT
  ldloca p ldc.i4 0 call Ref& fromCarrier(Pair&, int32) ldloca n stfld TARGET
  ldc.i4 4 stloc n
  ldloc p ldfld Ref Pair::first ldfld TARGET ldind PRINT
  ldc.i4 5 call int32& afterHandlers(int32) ldind PRINT
  ldc.i4 6 call int32& afterTailCall(int32) ldind PRINT
}
