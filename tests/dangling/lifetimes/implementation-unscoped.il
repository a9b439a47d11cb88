// Generic code takes a receiver to be scoped if the interface's method says so.
// frame: get<value class Cell>
.typedef .custom instance void System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() as Unscoped

.class interface IAt { .method abstract virtual int32& at() { } }
.class value Cell implements IAt {
  .field int32 n
  .method virtual int32& at() { Unscoped ldarg 0 ldflda int32 Cell::n } // error: override
}
.method static int32& get<(IAt) T>() { .locals (!!T t) ldloca t constrained. !!T callvirt int32& IAt::at() }
.method static int32 main() { .entrypoint call int32& get<Cell>() ldind }
