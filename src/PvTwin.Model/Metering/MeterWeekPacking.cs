using System.IO.Compression;

namespace PvTwin.Model.Metering;

/// <summary>
/// The stored form of a <see cref="MeterWeek"/>: a format byte, then Deflate over variable-length integers. Each value is
/// stored plus one, so that zero means missing.
/// </summary>
public static class MeterWeekPacking
{
    private const byte Format = 1;

    public static byte[] Pack(this MeterWeek week)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        writer.Write7BitEncodedInt(week.CellSeconds);
        foreach (var cells in week.Cells)
        {
            writer.Write(cells is not null);
            foreach (var cell in cells ?? [])
            {
                writer.Write7BitEncodedInt(cell + 1);
            }
        }

        writer.Write7BitEncodedInt(week.Totals.Count);
        foreach (var total in week.Totals)
        {
            writer.Write((byte)total.Kind);
            writer.Write(total.From.ToUnixTimeSeconds());
            writer.Write(total.To.ToUnixTimeSeconds());
            foreach (var wh in total.EnergyWh)
            {
                writer.Write7BitEncodedInt64(wh + 1 ?? 0);
            }
        }

        using var packed = new MemoryStream();
        packed.WriteByte(Format);
        using (var deflate = new DeflateStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }))
        {
            plain.WriteTo(deflate);
        }

        return packed.ToArray();
    }

    public static MeterWeek Unpack(byte[] packed)
    {
        if (packed[0] != Format)
        {
            throw new InvalidDataException(
                $"Packed readings have format {packed[0]}, which a later version of PvTwin wrote."
            );
        }

        using var plain = new MemoryStream();
        using (
            var deflate = new DeflateStream(new MemoryStream(packed, 1, packed.Length - 1), CompressionMode.Decompress)
        )
        {
            deflate.CopyTo(plain);
        }

        plain.Position = 0;
        using var reader = new BinaryReader(plain);
        var week = new MeterWeek(reader.Read7BitEncodedInt());
        for (var channel = 0; channel < week.Cells.Length; channel++)
        {
            var cells = week.Cells[channel] = reader.ReadBoolean()
                ? new int[MeterWeek.Seconds / week.CellSeconds]
                : null;
            plain.Position += ReadCells(plain.GetBuffer().AsSpan((int)plain.Position..(int)plain.Length), cells);
        }

        for (var left = reader.Read7BitEncodedInt(); left > 0; left--)
        {
            var kind = (FigureKind)reader.ReadByte();
            week.Totals.Add(
                new PeriodTotal(
                    DateTimeOffset.FromUnixTimeSeconds(reader.ReadInt64()),
                    DateTimeOffset.FromUnixTimeSeconds(reader.ReadInt64()),
                    [
                        .. Channels.Energy.Select(_ =>
                            reader.Read7BitEncodedInt64() is var stored and not 0 ? stored - 1 : (long?)null
                        ),
                    ],
                    kind
                )
            );
        }

        return week;
    }

    /// <summary>Reads as <see cref="BinaryReader.Read7BitEncodedInt"/> does, without a virtual call for each byte.</summary>
    /// <returns>The number of bytes read.</returns>
    private static int ReadCells(ReadOnlySpan<byte> bytes, Span<int> cells)
    {
        var at = 0;
        foreach (ref var cell in cells)
        {
            var value = bytes[at] & 0x7F;
            for (var shift = 7; bytes[at++] > 0x7F; shift += 7)
            {
                value |= (bytes[at] & 0x7F) << shift;
            }

            cell = value - 1;
        }

        return at;
    }
}
