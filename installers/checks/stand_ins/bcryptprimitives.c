/* For the wine check only. Wine 8 has no bcryptprimitives.dll, where libraries written in Rust get random bytes. */
extern unsigned char SystemFunction036(void *buffer, unsigned long length); /* RtlGenRandom, in advapi32 */

__declspec(dllexport) int ProcessPrng(void *buffer, unsigned long long length)
{
    return SystemFunction036(buffer, length);
}
