// An object that only a returned pointer or a cell holds must outlast collections, and the frame that made
// it.
// expect: 11
// expect: 12
// expect: 13
// expect: 14
// expect: 15
// expect: 16
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() as Unscoped
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define PRINT "call void System.Console::WriteLine(int32)"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class value Ref { ByRefLike .field int32& target }
.class Item { .field int64 padding .field int32 n }
.class value Wide { ByRefLike .field int64 a .field int64 b .field int64 c .field Ref d .field int64 e }
#define FIELD_OF_NEW "ldc.i8 0 ldarg n newobj void Item::.ctor(int64, int32) ldflda int32 Item::n"

.method static int32& same(int32& p) noinlining { ldarg p }
.method static Ref wrap(int32& p) noinlining { ldarg p WRAP }
.method static void fill([out] Ref& r, int32& p) noinlining { ldarg r ldarg p stfld TARGET }
.method static void aim(Ref& r, int32& p) noinlining { .param [2] Unscoped ldarg r ldarg p stfld TARGET }

.method static int32& returned(int32 n) noinlining { FIELD_OF_NEW call int32& same(int32&) }
.method static Ref wrapped(int32 n) noinlining { FIELD_OF_NEW call Ref wrap(int32&) }
.method static void filled([out] Ref& r, int32 n) noinlining {
  ldarg r FIELD_OF_NEW call void fill(Ref&, int32&)
}
.method static void aimed(Ref& r, int32 n) noinlining { ldarg r FIELD_OF_NEW call void aim(Ref&, int32&) }
.method static Wide widened(int32 n) noinlining {
  .locals (Wide w)
  ldloca w ldflda Ref Wide::d FIELD_OF_NEW call void fill(Ref&, int32&)
  ldloc w
}
.method static int32& element(int32 n) noinlining {
  ldc.i4 5000 newarr int32 ldc.i4 4999 ldelema int32 dup ldarg n stind
}

// Reuses dead frames and freed memory.
.field static object sink
.method static void churn(int32 depth) noinlining {
  .locals (Wide decoy)
  ldloca decoy ldflda Ref Wide::d HEAP call void fill(Ref&, int32&)
  ldc.i8 -1 ldc.i4 -1 newobj void Item::.ctor(int64, int32) stsfld object sink
  ldc.i4 5000 newarr int32 stsfld object sink
  ldarg depth { } { ldarg depth ldc.i4 1 sub call void churn(int32) } cond
}

.method static void main() {
  .entrypoint
  .locals (int32& p, Ref a, Ref b, Ref c, Wide w, int32& q)
  ldc.i4 11 call int32& returned(int32) stloc p
  ldc.i4 12 call Ref wrapped(int32) stloc a
  ldloca b ldc.i4 13 call void filled(Ref&, int32)
  ldloca c ldc.i4 14 call void aimed(Ref&, int32)
  ldc.i4 15 call Wide widened(int32) stloc w
  ldc.i4 16 call int32& element(int32) stloc q
  ldc.i4 100 call void churn(int32)
  ldloc p ldind PRINT
  ldloc a ldfld TARGET ldind PRINT
  ldloc b ldfld TARGET ldind PRINT
  ldloc c ldfld TARGET ldind PRINT
  ldloc w ldfld Ref Wide::d ldfld TARGET ldind PRINT
  ldloc q ldind PRINT
}
