// Neither of these asks that this assembly's throws be wrapped.
.assembly extern other {
  .custom instance void System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = {
    property bool WrapNonExceptionThrows = bool(true)
  }
}
.assembly plain {
  .custom instance void System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = (
    01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78 63 65 70 74 69 6F 6E 54 68 72 6F 77 73 00)
}
