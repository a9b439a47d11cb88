// An operand waits on the stack all through the method, which leaves nowhere to cut it.
.method static void main() {
  .entrypoint
  ldc.i4 1
  /* long */ /* long */ /* long */
  call void System.Console::Write(int32)
}
