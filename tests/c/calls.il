// Calls the C library, and shapes.c.
.class value Floats { .field float32 x .field float32 y .field float32 z }
.class value Mixed { .field int8 tag .field float64 weight }
.class value Pair { .field int64 a .field int64 b }
.class value Large { .field valuetype Pair pair .field int16 c }
.method static pinvokeimpl("shapes") valuetype Floats rotate(valuetype Floats) { }
.method static pinvokeimpl("shapes") valuetype Mixed reweigh(float32, valuetype Mixed) { }
.method static pinvokeimpl("shapes") valuetype Large grow(valuetype Large, int8) { }
.method static pinvokeimpl("shapes") int64 crowded(int32, int32, int32, int32, int32, valuetype Pair, int32) { }
.method static pinvokeimpl("shapes") void fill(int32[], int32, valuetype Pair&) { }
.method static pinvokeimpl("shapes" as "after_space") string AfterSpace(string) { }
.method static pinvokeimpl("shapes") bool is_missing(string) { }
.method static pinvokeimpl("libc.so.6" cdecl) valuetype Pair ldiv(int64, int64) cil managed preservesig { }
.method static pinvokeimpl("libc.so.6" cdecl) int32 printf(string, float64, int32) cil managed preservesig { }

.method static void show(object) { ldstr "{0} " ldarg 0 call void System.Console::Write(string, object) }
.method static void main() {
  .entrypoint
  .locals (valuetype Pair pair)
  ldc.r4 1 ldc.r4 2 ldc.r4 3 newobj void Floats::.ctor(float32, float32, float32) call valuetype Floats rotate(valuetype Floats)
  dup ldfld float32 Floats::y box float32 call void show(object) ldfld float32 Floats::z box float32 call void show(object)
  ldc.r4 0.5 ldc.i4 7 ldc.r8 5 newobj void Mixed::.ctor(int8, float64) call valuetype Mixed reweigh(float32, valuetype Mixed)
  dup ldfld int8 Mixed::tag box int8 call void show(object) ldfld float64 Mixed::weight box float64 call void show(object)
  ldc.i8 47 ldc.i8 10 call valuetype Pair ldiv(int64, int64) dup stloc pair
  ldc.i4 100 newobj void Large::.ctor(valuetype Pair, int16) ldc.i4 -1 call valuetype Large grow(valuetype Large, int8)
  dup ldfld valuetype Pair Large::pair ldfld int64 Pair::b box int64 call void show(object) ldfld int16 Large::c box int16 call void show(object)
  ldc.i4 100 dup dup dup dup ldloc pair ldc.i4 3 call int64 crowded(int32, int32, int32, int32, int32, valuetype Pair, int32) box int64 call void show(object)
  ldc.i4 3 newarr int32 dup ldc.i4 3 ldloca pair call void fill(int32[], int32, valuetype Pair&)
  ldc.i4 2 ldelem.i4 box int32 call void show(object) ldloc pair ldfld int64 Pair::b box int64 call void show(object)
  ldstr "très bién" call string AfterSpace(string) call void show(object)
  ldnull call bool is_missing(string) box bool call void show(object)
  ldstr "%.1f %d" ldc.r8 1.5 ldc.i4 8 call int32 printf(string, float64, int32) pop
}
