// Streams. Files and folders are .NET's own code, on the system calls of rt/system.

// The library asks only so that it can take a short cut. The long way is right for every stream.
.class System.IO.Stream {
  .method bool HasOverriddenBeginEndRead() { YES }
  .method bool HasOverriddenBeginEndWrite() { YES }
}
