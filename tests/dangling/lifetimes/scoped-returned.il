// A caller counts on a scoped pointer not coming back.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() as Scoped

.method static int32& same(int32& p) { .param [1] Scoped ldarg p } // error: good-methods
.method static int32& leak() { .locals (int32 n) ldloca n call int32& same(int32&) }
.method static int32 main() { .entrypoint call int32& leak() ldind }
