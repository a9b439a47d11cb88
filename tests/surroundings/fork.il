// Grows the heap until the collector marks in parallel, and then collects in a child process.
.method static pinvokeimpl("libc") int32 fork() preservesig { }
.method static pinvokeimpl("libc") int32 wait(int32&) preservesig { }
.method static pinvokeimpl("libc") uint32 alarm(uint32) preservesig { }

.method static int32 main() {
  .entrypoint
  .locals (object[] large, int32 status)
  ldc.i4 4000000 newarr object stloc large
  ldloc large ldc.i4 0 ldc.i4 1000 newarr int32 stelem.ref
  call int32 fork() brtrue parent

  ldc.i4 20 call uint32 alarm(uint32) pop
  call void System.GC::Collect()
  ldloc large call void System.GC::KeepAlive(object)
  ldstr "collected" call void System.Console::WriteLine(string)
  ldc.i4 0 ret

parent:
  ldloca status call int32 wait(int32&) pop
  ldloc status ret
}
