using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.History;

/// <summary>On readings that were recorded but do not count.</summary>
internal sealed class HistoryMessages : MessageSet<HistoryMessages>
{
    public static Message HeldOut(int days, double firstKwh, Channel channel, DateOnly firstOn) =>
        Entry(
            en: $"Readings that this system cannot have had are held out and estimated "
                + $"({days}×, first {firstKwh:0} kWh of {channel} on {firstOn}). "
                + $"If they are right, correct the system's size.",
            de: $"Werte, die bei dieser Anlage nicht möglich sind, werden ausgelassen und geschätzt "
                + $"({days}×, zuerst {firstKwh:0} kWh {channel} am {firstOn}). "
                + $"Falls sie stimmen, korrigieren Sie die Größe der Anlage."
        );

    public static Message RegisterFell(Channel channel, DateOnly readOn) =>
        Entry(
            en: $"The meter reading of {channel} on {readOn} is below the one before, "
                + $"so the time between is estimated. Mend it, or mark it as a new device's.",
            de: $"Der Zählerstand für {channel} vom {readOn} liegt unter dem vorigen; "
                + $"die Zeit dazwischen wird geschätzt. "
                + $"Korrigieren Sie ihn oder kennzeichnen Sie ihn als Stand eines neuen Zählers."
        );
}
