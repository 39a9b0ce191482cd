<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <!-- Installations, and the settings of older workbooks, go by this id: never change it. -->
  <Id>74785894-b2d1-4de4-bd4e-d30f60cd8c20</Id>
  <Version>1.0.3.0</Version>
  <ProviderName>dmas-excel</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="DMAS bulk requests">
    <Override Locale="fr-FR" Value="Demandes en masse DMAS"/>
    <Override Locale="fr-BE" Value="Demandes en masse DMAS"/>
    <Override Locale="fr-CH" Value="Demandes en masse DMAS"/>
    <Override Locale="fr-CA" Value="Demandes en masse DMAS"/>
    <Override Locale="fr-LU" Value="Demandes en masse DMAS"/>
  </DisplayName>
  <Description DefaultValue="Check bulk requests for GRDF’s OMEGA, export the file to deposit, and read the answers on your rows.">
    <Override Locale="fr-FR" Value="Vérifiez vos demandes en masse pour OMEGA (GRDF), exportez le fichier à déposer et lisez les réponses sur vos lignes."/>
    <Override Locale="fr-BE" Value="Vérifiez vos demandes en masse pour OMEGA (GRDF), exportez le fichier à déposer et lisez les réponses sur vos lignes."/>
    <Override Locale="fr-CH" Value="Vérifiez vos demandes en masse pour OMEGA (GRDF), exportez le fichier à déposer et lisez les réponses sur vos lignes."/>
    <Override Locale="fr-CA" Value="Vérifiez vos demandes en masse pour OMEGA (GRDF), exportez le fichier à déposer et lisez les réponses sur vos lignes."/>
    <Override Locale="fr-LU" Value="Vérifiez vos demandes en masse pour OMEGA (GRDF), exportez le fichier à déposer et lisez les réponses sur vos lignes."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/en.html">
    <Override Locale="fr-FR" Value="https://localhost:3000/help/fr.html"/>
    <Override Locale="fr-BE" Value="https://localhost:3000/help/fr.html"/>
    <Override Locale="fr-CH" Value="https://localhost:3000/help/fr.html"/>
    <Override Locale="fr-CA" Value="https://localhost:3000/help/fr.html"/>
    <Override Locale="fr-LU" Value="https://localhost:3000/help/fr.html"/>
  </SupportUrl>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="ExcelApi" MinVersion="1.9"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <!-- Not among the requirements: an Excel with no shared runtime keeps the button that opens the pane. -->
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long"/>
        </Runtimes>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Pane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Dmas.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Dmas.OpenPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Dmas.Validate">
                  <Label resid="Validate.Label"/>
                  <Supertip>
                    <Title resid="Validate.Label"/>
                    <Description resid="Validate.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Validate.16"/>
                    <bt:Image size="32" resid="Validate.32"/>
                    <bt:Image size="80" resid="Validate.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>DMAS_VALIDATE</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Dmas.Export">
                  <Label resid="Export.Label"/>
                  <Supertip>
                    <Title resid="Export.Label"/>
                    <Description resid="Export.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Export.16"/>
                    <bt:Image size="32" resid="Export.32"/>
                    <bt:Image size="80" resid="Export.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>DMAS_EXPORT</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="Validate.16" DefaultValue="https://localhost:3000/assets/validate-16.png"/>
        <bt:Image id="Validate.32" DefaultValue="https://localhost:3000/assets/validate-32.png"/>
        <bt:Image id="Validate.80" DefaultValue="https://localhost:3000/assets/validate-80.png"/>
        <bt:Image id="Export.16" DefaultValue="https://localhost:3000/assets/export-16.png"/>
        <bt:Image id="Export.32" DefaultValue="https://localhost:3000/assets/export-32.png"/>
        <bt:Image id="Export.80" DefaultValue="https://localhost:3000/assets/export-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help/en.html">
          <bt:Override Locale="fr-FR" Value="https://localhost:3000/help/fr.html"/>
          <bt:Override Locale="fr-BE" Value="https://localhost:3000/help/fr.html"/>
          <bt:Override Locale="fr-CH" Value="https://localhost:3000/help/fr.html"/>
          <bt:Override Locale="fr-CA" Value="https://localhost:3000/help/fr.html"/>
          <bt:Override Locale="fr-LU" Value="https://localhost:3000/help/fr.html"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="DMAS"/>
        <bt:String id="Button.Label" DefaultValue="Bulk requests">
          <bt:Override Locale="fr-FR" Value="Demandes en masse"/>
          <bt:Override Locale="fr-BE" Value="Demandes en masse"/>
          <bt:Override Locale="fr-CH" Value="Demandes en masse"/>
          <bt:Override Locale="fr-CA" Value="Demandes en masse"/>
          <bt:Override Locale="fr-LU" Value="Demandes en masse"/>
        </bt:String>
        <bt:String id="GetStarted.Title" DefaultValue="DMAS is ready">
          <bt:Override Locale="fr-FR" Value="DMAS est prêt"/>
          <bt:Override Locale="fr-BE" Value="DMAS est prêt"/>
          <bt:Override Locale="fr-CH" Value="DMAS est prêt"/>
          <bt:Override Locale="fr-CA" Value="DMAS est prêt"/>
          <bt:Override Locale="fr-LU" Value="DMAS est prêt"/>
        </bt:String>
        <bt:String id="Validate.Label" DefaultValue="Validate">
          <bt:Override Locale="fr-FR" Value="Valider"/>
          <bt:Override Locale="fr-BE" Value="Valider"/>
          <bt:Override Locale="fr-CH" Value="Valider"/>
          <bt:Override Locale="fr-CA" Value="Valider"/>
          <bt:Override Locale="fr-LU" Value="Valider"/>
        </bt:String>
        <bt:String id="Export.Label" DefaultValue="Export for FTP">
          <bt:Override Locale="fr-FR" Value="Exporter pour FTP"/>
          <bt:Override Locale="fr-BE" Value="Exporter pour FTP"/>
          <bt:Override Locale="fr-CH" Value="Exporter pour FTP"/>
          <bt:Override Locale="fr-CA" Value="Exporter pour FTP"/>
          <bt:Override Locale="fr-LU" Value="Exporter pour FTP"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tip" DefaultValue="Open the pane that checks this sheet’s requests and exports them for OMEGA.">
          <bt:Override Locale="fr-FR" Value="Ouvrir le volet qui vérifie les demandes de cette feuille et les exporte pour OMEGA."/>
          <bt:Override Locale="fr-BE" Value="Ouvrir le volet qui vérifie les demandes de cette feuille et les exporte pour OMEGA."/>
          <bt:Override Locale="fr-CH" Value="Ouvrir le volet qui vérifie les demandes de cette feuille et les exporte pour OMEGA."/>
          <bt:Override Locale="fr-CA" Value="Ouvrir le volet qui vérifie les demandes de cette feuille et les exporte pour OMEGA."/>
          <bt:Override Locale="fr-LU" Value="Ouvrir le volet qui vérifie les demandes de cette feuille et les exporte pour OMEGA."/>
        </bt:String>
        <bt:String id="GetStarted.Description" DefaultValue="On the Home tab, choose Bulk requests to open the pane.">
          <bt:Override Locale="fr-FR" Value="Dans l’onglet Accueil, choisissez « Demandes en masse » pour ouvrir le volet."/>
          <bt:Override Locale="fr-BE" Value="Dans l’onglet Accueil, choisissez « Demandes en masse » pour ouvrir le volet."/>
          <bt:Override Locale="fr-CH" Value="Dans l’onglet Accueil, choisissez « Demandes en masse » pour ouvrir le volet."/>
          <bt:Override Locale="fr-CA" Value="Dans l’onglet Accueil, choisissez « Demandes en masse » pour ouvrir le volet."/>
          <bt:Override Locale="fr-LU" Value="Dans l’onglet Accueil, choisissez « Demandes en masse » pour ouvrir le volet."/>
        </bt:String>
        <bt:String id="Validate.Tip" DefaultValue="Check this sheet’s requests (Ctrl+Alt+Shift+V).">
          <bt:Override Locale="fr-FR" Value="Vérifier les demandes de cette feuille (Ctrl+Alt+Maj+V)."/>
          <bt:Override Locale="fr-BE" Value="Vérifier les demandes de cette feuille (Ctrl+Alt+Maj+V)."/>
          <bt:Override Locale="fr-CH" Value="Vérifier les demandes de cette feuille (Ctrl+Alt+Maj+V)."/>
          <bt:Override Locale="fr-CA" Value="Vérifier les demandes de cette feuille (Ctrl+Alt+Maj+V)."/>
          <bt:Override Locale="fr-LU" Value="Vérifier les demandes de cette feuille (Ctrl+Alt+Maj+V)."/>
        </bt:String>
        <bt:String id="Export.Tip" DefaultValue="Make the ZIP of the requests that are due (Ctrl+Alt+Shift+X).">
          <bt:Override Locale="fr-FR" Value="Créer le ZIP des demandes à envoyer (Ctrl+Alt+Maj+X)."/>
          <bt:Override Locale="fr-BE" Value="Créer le ZIP des demandes à envoyer (Ctrl+Alt+Maj+X)."/>
          <bt:Override Locale="fr-CH" Value="Créer le ZIP des demandes à envoyer (Ctrl+Alt+Maj+X)."/>
          <bt:Override Locale="fr-CA" Value="Créer le ZIP des demandes à envoyer (Ctrl+Alt+Maj+X)."/>
          <bt:Override Locale="fr-LU" Value="Créer le ZIP des demandes à envoyer (Ctrl+Alt+Maj+X)."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/assets/shortcuts.json"/>
</OfficeApp>
