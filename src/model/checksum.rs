use crc::{CRC_32_ISO_HDLC, Crc};

/// The CRC-32 of zip files, which links carry too.
pub fn checksum(bytes: &[u8]) -> u32 {
    const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
    CRC.checksum(bytes)
}
