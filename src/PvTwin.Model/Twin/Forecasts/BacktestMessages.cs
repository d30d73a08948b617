using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>Why a back-test cannot be run.</summary>
internal sealed class BacktestMessages : MessageSet<BacktestMessages>
{
    public static Message TooFewMonths(int neededMonths, int meteredMonths) =>
        Entry(
            en: $"A back-test needs {neededMonths} metered calendar months in a row after commissioning, "
                + $"and these readings fill {meteredMonths} in all. "
                + $"A month counts if the channels that settle the balance cover nine tenths of it.",
            de: $"Ein Rückvergleich braucht {neededMonths} gemessene Kalendermonate in Folge nach der Inbetriebnahme; "
                + $"diese Messwerte füllen insgesamt {meteredMonths}. "
                + $"Ein Monat zählt, wenn die für die Energiebilanz nötigen Messwerte neun Zehntel davon abdecken."
        );
}
