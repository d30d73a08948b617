using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Refusals of an event that does not fit the rest of the stream.</summary>
internal sealed class AdmissionMessages : MessageSet<AdmissionMessages>
{
    public static Message TooManyEvents(int maxEvents) =>
        Entry(
            en: $"the system already holds {maxEvents} events besides its readings, which is the limit.",
            de: $"die Anlage hat neben ihren Messwerten schon {maxEvents} Einträge; mehr sind nicht möglich."
        );

    public static Message TooManyProfiles(int maxProfiles) =>
        Entry(
            en: $"the system already holds {maxProfiles} weather years and load profiles, which is the limit. "
                + $"Retract an old one.",
            de: $"die Anlage hat schon {maxProfiles} Wetterjahre und Lastprofile; mehr sind nicht möglich. "
                + $"Nehmen Sie ein altes zurück."
        );

    public static Message OtherFactsRestOnIt(Message contradiction) =>
        Entry(
            en: $"other facts rest on this event; retract those first. {contradiction}",
            de: $"andere Einträge beruhen auf diesem; nehmen Sie diese zuerst zurück. {contradiction}"
        );

    public static Message ContradictsEvent(Message contradiction) =>
        Entry(
            en: $"contradicts a recorded event; retract that first. {contradiction}",
            de: $"widerspricht einem Eintrag; nehmen Sie diesen zuerst zurück. {contradiction}"
        );

    public static Message NoSuchEvent(long version) =>
        Entry(en: $"the stream has no event {version}.", de: $"es gibt keinen Eintrag mit der Nummer {version}.");

    public static Message RegistrationStays() =>
        Entry(
            en: $"the registration cannot be retracted. Mend it with {Name("systemCorrected")}.",
            de: $"das Anlegen der Anlage lässt sich nicht zurücknehmen. Korrigieren Sie stattdessen die "
                + $"Stammdaten."
        );

    public static Message RetractionStays() =>
        Entry(
            en: "a retraction cannot be retracted. Send the event that it retracted again.",
            de: $"eine Rücknahme lässt sich nicht zurücknehmen. Erfassen Sie den zurückgenommenen Eintrag " + $"erneut."
        );

    public static Message ChangedByImport() =>
        Entry(
            en: "this is changed by importing the file again.",
            de: "das ändern Sie, indem Sie die Datei erneut importieren."
        );

    public static Message ChangedByGrant() =>
        Entry(
            en: "access is changed by a grant, or by revoking one.",
            de: "den Zugriff ändern Sie, indem Sie eine Freigabe erteilen oder widerrufen."
        );

    public static Message FollowsFromOtherFacts(ApiName type) =>
        Entry(
            en: $"{type} follows from the other facts. Mend those, and it is withdrawn.",
            de: $"der Eintrag {type} folgt aus den übrigen Angaben. Korrigieren Sie diese, dann entfällt er."
        );
}
