// The form in which the C# compiler asks for throws to be wrapped.
.assembly wrapping {
  .custom instance void System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = (
    01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78 63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01)
}
