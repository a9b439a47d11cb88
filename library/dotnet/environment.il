// The process and its surroundings.

.class System.Runtime.InteropServices.Marshal {
  .method static int32 GetLastPInvokeError() { .native bil_last_error }
  .method static void SetLastPInvokeError(int32) { .native bil_set_last_error }
}
