//! Fails to compile if `hashlab-core` or a dependency links std, which has its own panic handler.
#![no_std]

pub use hashlab_core::*;

#[cfg(feature = "panic-handler")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
