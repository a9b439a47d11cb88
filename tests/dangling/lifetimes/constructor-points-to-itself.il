// The value that `newobj` builds is a temporary, whatever its constructor is marked.
// frame: Loop::.ctor
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() as Unscoped

.class value Loop {
  ByRefLike
  .field int32 n
  .field int32& self
  .method void .ctor() {
    Unscoped
    ldarg 0 ldarg 0 ldflda int32 Loop::n stfld int32& Loop::self // error: val-stfld
  }
}
.method static int32 main() { .entrypoint newobj void Loop::.ctor() ldfld int32& Loop::self ldind }
