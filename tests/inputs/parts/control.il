// A switch, a `leave`, a branch that carries an operand, and a loop, each across a long stretch.
// expect: abc
.method static void main() {
  .entrypoint
  .locals (int32 round)
top:
  ldloc round switch (first, second, third)
  call void System.Console::WriteLine() ret
  /* long */
first:
  ldstr "a" call void System.Console::Write(string) br next
  /* long */
second:
  .try { ldnull throw } catch object {
    pop /* long */
    ldstr "b" call void System.Console::Write(string) leave next
  }
  /* long */
third:
  ldstr "c" ldloc round brtrue carried
  /* long */
carried:
  call void System.Console::Write(string)
  /* long */
next:
  ldloc round ldc.i4 1 add stloc round br top
}
