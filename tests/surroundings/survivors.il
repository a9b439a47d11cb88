// Keeps a long list alive amid garbage, and counts the nodes that still hold what they were given. Each is
// reached only through the last word of another. Then it shows one variable as the program sees it, and one
// as C does.
.class Node {
  .field int32 number
  .field string text
  .field class Node next
}

.method static pinvokeimpl("libc") string getenv(string) preservesig { }

.method static void main() {
  .entrypoint
  .locals (class Node list, int32 i, int32 intact)
  { ldloc i ldc.i4 50000 clt } {
    ldloc i
    ldloca i call instance string int32::ToString()
    ldloc list newobj void Node::.ctor(int32, string, class Node) stloc list
    ldloc i ldc.i4 100 rem newarr int32 call void System.GC::KeepAlive(object)
    ldloc i ldc.i4 1 add stloc i
  } while

  { ldloc list } {
    ldloc list ldfld string Node::text call int32 int32::Parse(string)
    ldloc list ldfld int32 Node::number
    ceq ldloc intact add stloc intact
    ldloc list ldfld class Node Node::next stloc list
  } while
  ldloc intact call void System.Console::WriteLine(int32)

  ldstr "GC_ALL_INTERIOR_POINTERS" call string System.Environment::GetEnvironmentVariable(string)
  call void System.Console::WriteLine(string)
  ldstr "GC_ENABLE_INCREMENTAL" call string getenv(string) call void System.Console::WriteLine(string)
}
