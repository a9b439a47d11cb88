// (Lifetime 7): where a read-only pointer may go, and where it may not.
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() as ReadOnly
.typedef .custom instance void System.Runtime.CompilerServices.RequiresLocationAttribute::.ctor() as Location

#define IN "modreq(System.Runtime.InteropServices.InAttribute)"
.class value View { ByRefLike .field int32& seen ReadOnly .field int32& held }
.class value Cell { .field int32 n  .method void bump() { } }
.method static void reads(int32&) { .param [1] ReadOnly }
.method static void writes(int32&) { }
.method static int32& IN view(int32& IN p) { ldarg p }

.method static void passes(int32& p) { .param [1] Location ldarg p call void reads(int32&) }
.method static void receives(Cell& c) { .param [1] ReadOnly ldarg c call instance void Cell::bump() }
.method static View keeps(int32& IN p, int32& q) { ldarg p ldarg q newobj void View::.ctor(int32&, int32&) }
.method static void element(int32[] a) { ldarg a ldc.i4 0 readonly. ldelema int32 call void reads(int32&) }
.method static void reuses(int32& IN p, int32& q) {
  .locals (int32& t)
  ldarg p stloc t ldarg q stloc t ldloc t ldc.i4 1 stind
}

.method static void stores(int32& IN p) { ldarg p ldc.i4 1 stind } // error: body-stind
.method static void clears(Cell& p) { .param [1] Location ldarg p initobj Cell } // error: body-stind
.method static void result(int32& p) {
  ldarg p call int32& IN view(int32& IN) dup ldind stind // error: body-stind
}
.method static void field(View v) { ldarg v ldfld int32& View::seen ldc.i4 1 stind } // error: body-stind
.method static void lends(int32& IN p) { ldarg p call void writes(int32&) } // error: read-only
.method static int32& returns(int32& IN p) { ldarg p } // error: read-only
.method static void moves(View v) {
  ldarga v ldarg v ldfld int32& View::seen stfld int32& View::held // error: read-only
}
.method static View builds(int32& IN p) {
  ldarg p dup newobj void View::.ctor(int32&, int32&) // error: read-only
}
.method static void rebuilds(Cell& IN c) {
  ldarg c ldc.i4 1 call instance void Cell::.ctor(int32) // error: read-only
}
.method static void ofParameter(int32& IN p) { ldarga p pop } // error: read-only
.method static void ofField(View v) { ldarga v ldflda int32& View::seen pop } // error: read-only
.method static void ofLocal(int32& IN p) {
  .locals (int32& t) ldloca t ldarg p stloc t pop // error: read-only
}
.method static void merges(int32& IN p, int32& q) {
  ldc.i4 1 { ldarg q } { ldarg p } cond ldc.i4 1 stind // error: body-stind
}
.method static void covariant(object[] a) {
  .locals (object& t)
  ldarg a ldc.i4 0 readonly. ldelema object stloc t
  ldloc t ldstr "" stind.ref // error: body-stind
}

.class value Fixed {
  ByRefLike ReadOnly
  .field int32& target
  .method void .ctor(int32& p) { ldarg 0 ldarg p stfld int32& Fixed::target }
  .method void modreq(System.Runtime.CompilerServices.IsExternalInit) init(Fixed f) {
    ldarg 0 ldarg f stobj Fixed
  }
  .method void set(Fixed f) {
    ldarg 0 ldarg f ldfld int32& Fixed::target stfld int32& Fixed::target // error: val-stfld
  }
}
.class value Moving {
  ByRefLike
  .field int32& target
  .method void move() { }
  .method void peek() { ReadOnly ldarg 0 call instance void Moving::move() } // error: lifetime
}

.class enum Letter { .field uint16 value__ }
.method static void asEnum(char& IN c) { ldarg c ldc.i4 1 stfld uint16 Letter::value__ } // error: val-stfld
.method static void inEnum(char& IN c) {
  ldarg c ldflda uint16 Letter::value__ ldc.i4 1 stind // error: body-stind
}
.class enum Sly { .field uint16 value__ .method void set() { ldarg 0 ldc.i4 1 stind } } // error: body-stind
