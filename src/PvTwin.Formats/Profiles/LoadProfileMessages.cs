using PvTwin.Model.Words;

namespace PvTwin.Formats.Profiles;

/// <summary>Why a file gives no load profile.</summary>
internal sealed class LoadProfileMessages : MessageSet<LoadProfileMessages>
{
    public static Message DynamisedUnknown() =>
        Entry(
            en: "the file does not say which profile it is. "
                + "Set it to true for H25, P25 and S25, to false for G25 and L25.",
            de: "die Datei nennt ihr Profil nicht. Geben Sie an, ob es dynamisiert wird: "
                + "bei H25, P25 und S25 ja, bei G25 und L25 nein."
        );

    public static Message WrongLayout(int rowCount) =>
        Entry(
            en: $"a standard profile has 12 columns each of WT, SA and FT, and {ProfileYear.SlotsPerDay} rows such as "
                + $"00:00-00:15. This has {rowCount} rows.",
            de: $"ein Standardlastprofil hat je 12 Spalten WT, SA und FT sowie {ProfileYear.SlotsPerDay} Zeilen wie "
                + $"00:00-00:15. Diese Datei hat {rowCount} solche Zeilen."
        );

    public static Message TooLittleCovered(double coveredPercent, int neededPercent) =>
        Entry(
            en: $"The file's consumption covers {coveredPercent:0} % of a year at intervals of an hour or less; "
                + $"a profile needs {neededPercent} %. For a house without PV, set the option channel to consumption.",
            de: $"Die Datei deckt nur {coveredPercent:0} % eines Jahres mit stündlichen oder feineren Verbrauchswerten "
                + $"ab; ein Lastprofil braucht {neededPercent} %. Bei einem Haus ohne PV-Anlage geben Sie als "
                + $"Bedeutung der Spalte den Verbrauch an."
        );
}
