namespace PvTwin.Model.Germany;

public enum VatRegime
{
    /// <summary>Regelbesteuerung (Rb): input tax is refunded and self-consumption is taxed.</summary>
    Standard,

    /// <summary>Kleinunternehmerregelung (Kur), § 19 UStG: no VAT either way.</summary>
    SmallBusiness,
}
